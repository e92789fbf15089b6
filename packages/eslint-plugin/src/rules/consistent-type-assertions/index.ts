import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { usedTypeName } from '../../scopes/type-names';
import { type Assertion, toAnnotation, toAsSyntax, toSatisfies } from './edits';

type LiteralPolicy = 'allow-as-parameter' | 'allow' | 'never';
type LiteralKind = 'Array' | 'Object';

interface Options {
  assertionStyle: 'angle-bracket' | 'as' | 'never';
  arrayLiteralTypeAssertions: LiteralPolicy;
  objectLiteralTypeAssertions: LiteralPolicy;
}

type MessageId =
  | Options['assertionStyle']
  | `replace${LiteralKind}TypeAssertionWith${'Annotation' | 'Satisfies'}`
  | `unexpected${LiteralKind}TypeAssertion`;

const POLICIES = ['allow', 'allow-as-parameter', 'never'];

export default createRule<[Options], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require one syntax for type assertions, and limit where they stand',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      as: 'Angle brackets do not work beside JSX. Write `value as {{type}}`.',
      'angle-bracket': 'This project asserts with angle brackets. Write `<{{type}}>value`.',
      never: 'An assertion overrules the compiler. Narrow the value, or annotate it.',
      unexpectedArrayTypeAssertion: 'The assertion lets wrong elements pass. Annotate the array, or use `satisfies`.',
      unexpectedObjectTypeAssertion:
        'The assertion lets missing properties pass. Annotate the object, or use `satisfies`.',
      replaceArrayTypeAssertionWithAnnotation: 'Annotate the variable with `{{type}}`.',
      replaceArrayTypeAssertionWithSatisfies: 'Write `satisfies {{type}}`.',
      replaceObjectTypeAssertionWithAnnotation: 'Annotate the variable with `{{type}}`.',
      replaceObjectTypeAssertionWithSatisfies: 'Write `satisfies {{type}}`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          assertionStyle: {
            type: 'string',
            enum: ['as', 'angle-bracket', 'never'],
            description: 'The syntax: `as`, `angle-bracket`, or `never` for no assertion but `as const`.',
          },
          arrayLiteralTypeAssertions: {
            type: 'string',
            enum: POLICIES,
            description: 'For `[…] as T`: `allow`, `allow-as-parameter` or `never`.',
          },
          objectLiteralTypeAssertions: {
            type: 'string',
            enum: POLICIES,
            description: 'For `{…} as T`: `allow`, `allow-as-parameter` or `never`.',
          },
        },
      },
    ],
    defaultOptions: [
      { arrayLiteralTypeAssertions: 'allow', assertionStyle: 'as', objectLiteralTypeAssertions: 'allow' },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const style = options.assertionStyle;
    const dataOf = (node: Assertion): { type: string } => ({ type: sourceCode.getText(node.typeAnnotation) });

    function checkLiteral(node: Assertion, kind: LiteralKind, policy: LiteralPolicy): void {
      if (policy === 'allow' || (policy === 'allow-as-parameter' && isHandedOver(node))) return;
      if (isConst(node) || ['TSAnyKeyword', 'TSUnknownKeyword'].includes(node.typeAnnotation.type)) return;
      const { parent } = node;
      const data = dataOf(node);
      const variables = parent.type === 'VariableDeclarator' && !parent.id.typeAnnotation ? [parent.id] : [];
      context.report({
        node,
        messageId: `unexpected${kind}TypeAssertion`,
        suggest: [
          ...variables.map(variable => ({
            messageId: `replace${kind}TypeAssertionWithAnnotation` as const,
            data,
            fix: toAnnotation(sourceCode, node, variable),
          })),
          { messageId: `replace${kind}TypeAssertionWithSatisfies`, data, fix: toSatisfies(sourceCode, node) },
        ],
      });
    }

    function check(node: Assertion): void {
      const isAngled = node.type === 'TSTypeAssertion';
      if (style === (isAngled ? 'angle-bracket' : 'as')) {
        const { type } = node.expression;
        if (type === 'ObjectExpression') checkLiteral(node, 'Object', options.objectLiteralTypeAssertions);
        if (type === 'ArrayExpression') checkLiteral(node, 'Array', options.arrayLiteralTypeAssertions);
      } else if (style !== 'never' || !isConst(node)) {
        const fix = isAngled && style === 'as' ? toAsSyntax(sourceCode, node) : null;
        context.report({ node, messageId: style, data: dataOf(node), fix });
      }
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

function isConst({ typeAnnotation }: Assertion): boolean {
  return usedTypeName(typeAnnotation) === 'const';
}

/** Whether a value goes straight to other code, so that there is no variable to annotate. */
function isHandedOver({ parent }: Assertion): boolean {
  const takers: string[] = [
    'AssignmentPattern',
    'CallExpression',
    'JSXExpressionContainer',
    'NewExpression',
    'ThrowStatement',
  ];
  return takers.includes(parent.type) || isTagged(parent);
}

function isTagged(node: TSESTree.Node): boolean {
  return node.type === 'TemplateLiteral' && node.parent.type === 'TaggedTemplateExpression';
}
