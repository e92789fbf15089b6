import { baseText, canBeAlias, isDefaultExport, replaceByAlias, rewriteEmpty } from '../aliases/from-interface';
import { isAugmentation } from '../aliases/merging';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { replaceType } from '../fix/replace';

interface Options {
  allowInterfaces: 'always' | 'never' | 'with-single-extends';
  allowObjectTypes: 'always' | 'never';
  allowWithName?: string;
}

type MessageId =
  | 'noEmptyInterface'
  | 'noEmptyInterfaceWithSuper'
  | 'noEmptyObject'
  | 'replaceEmptyInterface'
  | 'replaceEmptyInterfaceWithSuper'
  | 'replaceEmptyObjectType';

const REPLACEMENTS = ['object', 'unknown'];

export default createRule<[Options], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `{}` and empty interfaces, which accept almost every value',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      noEmptyInterface:
        'Without members, this interface also accepts numbers and strings. Give it members, or use `object` or `unknown`.',
      noEmptyInterfaceWithSuper: 'This interface adds nothing to `{{type}}`. Use that type, or an alias of it.',
      noEmptyObject:
        '`{}` also accepts numbers and strings. Write `object` for all objects, or `unknown` for all values.',
      replaceEmptyInterface: 'Make it an alias of `{{type}}`.',
      replaceEmptyInterfaceWithSuper: 'Make it an alias of `{{type}}`.',
      replaceEmptyObjectType: 'Write `{{type}}`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowInterfaces: {
            type: 'string',
            enum: ['always', 'never', 'with-single-extends'],
            description: 'When an interface may be empty: `always`, `never`, or `with-single-extends`.',
          },
          allowObjectTypes: {
            type: 'string',
            enum: ['always', 'never'],
            description: 'When `{}` may be written as a type: `always` or `never`.',
          },
          allowWithName: {
            type: 'string',
            description: 'A regular expression for the names of interfaces and aliases that may be empty.',
          },
        },
      },
    ],
    defaultOptions: [{ allowInterfaces: 'never', allowObjectTypes: 'never' }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ allowInterfaces, allowObjectTypes, allowWithName }] = context.options;
    const allowedNames = allowWithName ? compilePattern(context.id, allowWithName) : undefined;
    return {
      TSInterfaceDeclaration(node) {
        if (allowInterfaces === 'always' || !rewriteEmpty(node) || allowedNames?.test(node.id.name)) return;
        const [base] = node.extends;
        // In an augmentation, `extends` is how the members get into the other file's type.
        if (base && (allowInterfaces === 'with-single-extends' || isAugmentation(context, node))) return;
        const types = base ? [baseText(sourceCode, base)] : REPLACEMENTS;
        const offered = !isDefaultExport(node) && canBeAlias(context, node, rewriteEmpty) ? types : [];
        context.report({
          node: node.id,
          messageId: base ? 'noEmptyInterfaceWithSuper' : 'noEmptyInterface',
          data: { type: types[0] },
          suggest: offered.map(type => ({
            messageId: base ? 'replaceEmptyInterfaceWithSuper' : 'replaceEmptyInterface',
            data: { type },
            fix: replaceByAlias(sourceCode, node, type),
          })),
        });
      },

      TSTypeLiteral(node) {
        const { parent } = node;
        // `T & {}` is the usual way to take `null` and `undefined` out of `T`.
        if (allowObjectTypes === 'always' || node.members.length > 0 || parent.type === 'TSIntersectionType') return;
        if (parent.type === 'TSTypeAliasDeclaration' && allowedNames?.test(parent.id.name)) return;
        context.report({
          node,
          messageId: 'noEmptyObject',
          suggest: REPLACEMENTS.map(type => ({
            messageId: 'replaceEmptyObjectType',
            data: { type },
            fix: keepingComments(sourceCode, fixer => replaceType(fixer, sourceCode, node, type, 'primary')),
          })),
        });
      },
    };
  },
});

function compilePattern(ruleId: string, pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch (cause) {
    const problem = `\`allowWithName\` is broken. ${(cause as Error).message}`;
    throw new Error(`Invalid options for ${ruleId}: ${problem}. Correct it; it is compiled with the \`u\` flag.`, {
      cause,
    });
  }
}
