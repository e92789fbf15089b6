import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { typePrecedenceOfText } from '../ast/type-precedence';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { replaceType } from '../fix/replace';
import { isTypeUse, nameNodeOf, TYPE_USES, type TypeUse } from '../scopes/type-names';

interface Ban {
  fixWith?: string;
  message?: string;
  suggest?: string[];
}

const KEYWORDS = [
  'BigInt',
  'Boolean',
  'Never',
  'Null',
  'Number',
  'Object',
  'String',
  'Symbol',
  'Undefined',
  'Unknown',
  'Void',
];

export default createRule<
  [{ types?: Record<string, Ban | string | true> }],
  'bannedTypeMessage' | 'bannedTypeReplacement'
>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow the types that you list', requiresTypeChecking: false },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      bannedTypeMessage: 'This project rules out the type `{{name}}`. {{advice}}',
      bannedTypeReplacement: 'Write `{{replacement}}`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          types: {
            type: 'object',
            description:
              'Each type as it is written, with `true`, a message, or an object of `message`, `fixWith` and `suggest`.',
            additionalProperties: {
              oneOf: [
                { type: 'boolean', enum: [true] },
                { type: 'string' },
                {
                  type: 'object',
                  additionalProperties: false,
                  properties: {
                    fixWith: { type: 'string', description: 'The type that `--fix` writes in its place.' },
                    message: { type: 'string', description: 'Your advice, which ends the report.' },
                    suggest: { type: 'array', items: { type: 'string' }, description: 'Types to offer in its place.' },
                  },
                },
              ],
            },
          },
        },
      },
    ],
    defaultOptions: [{}],
  },

  create(context) {
    const { sourceCode } = context;
    const bans = new Map(
      Object.entries(context.options[0].types ?? {}).map(([type, ban]): [string, Ban] => [
        withoutSpaces(type),
        typeof ban === 'object' ? ban : { message: ban === true ? '' : ban },
      ]),
    );

    function check(node: TSESTree.Node): void {
      const name = withoutSpaces(sourceCode.getText(node));
      const ban = bans.get(name);
      if (!ban) return;
      const { fixWith = '', message = '', suggest = [] } = ban;
      context.report({
        node,
        messageId: 'bannedTypeMessage',
        data: { name, advice: message || (fixWith ? `Write \`${fixWith}\`.` : 'Use another.') },
        fix: replaceWith(sourceCode, node, fixWith),
        suggest: suggest.flatMap(replacement => {
          const fix = replaceWith(sourceCode, node, replacement);
          return fix ? [{ messageId: 'bannedTypeReplacement' as const, data: { replacement }, fix }] : [];
        }),
      });
    }

    return {
      [KEYWORDS.map(keyword => `TS${keyword}Keyword`).join(', ')]: check,
      'TSTupleType[elementTypes.length=0], TSTypeLiteral[members.length=0]': check,
      [TYPE_USES](use: TypeUse) {
        check(nameNodeOf(use));
        if (use.typeArguments) check(use);
      },
    };
  },
});

function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '');
}

/** Only a name can take type arguments, and only a name, with or without them, can be extended or implemented. */
function replaceWith(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  text: string,
): TSESLint.ReportFixFunction | null {
  const use = node.parent && isTypeUse(node.parent) ? node.parent : undefined;
  const whole = use ?? node;
  const [name = ''] = /^[\p{ID_Start}$_][\p{ID_Continue}$.]*/u.exec(text) ?? [];
  const isNamed = name !== '' && ![...KEYWORDS, 'Any'].some(keyword => keyword.toLowerCase() === name);
  const precedence = typePrecedenceOfText(text);
  const isReference = isNamed && precedence === 'primary' && (text === name || text.endsWith('>'));
  if (use?.typeArguments) return isNamed && text === name ? fixer => fixer.replaceText(node, text) : null;
  if (text === '' || (isTypeUse(whole) && whole.type !== 'TSTypeReference' && !isReference)) return null;
  return keepingComments(sourceCode, fixer => replaceType(fixer, sourceCode, whole, text, precedence));
}
