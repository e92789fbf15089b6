import type { TSESTree } from '@typescript-eslint/utils';
import { isWrapper } from '../ast/wrappers';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

type Options = Partial<
  Record<'allowShortCircuit' | 'allowTaggedTemplates' | 'allowTernary' | 'enforceForJSX' | 'ignoreDirectives', boolean>
>;

export default createRule<[Options], 'unusedExpression'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a statement that only computes a value',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
      replaces: 'no-unused-expressions',
    },
    messages: {
      unusedExpression: 'This statement computes a value and drops it. Use the value, or delete the statement.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowShortCircuit: { type: 'boolean', description: 'Allow `ready && run()`.' },
          allowTaggedTemplates: { type: 'boolean', description: 'Allow a tagged template as a statement.' },
          allowTernary: { type: 'boolean', description: 'Allow `ready ? run() : wait()`.' },
          enforceForJSX: { type: 'boolean', description: 'Report a JSX element as a statement.' },
          ignoreDirectives: {
            type: 'boolean',
            description: 'Allow leading strings that the parser does not mark as directives.',
          },
        },
      },
    ],
    defaultOptions: [{ allowShortCircuit: false, allowTaggedTemplates: false, allowTernary: false }],
  },

  create(context) {
    const core = coreListeners('no-unused-expressions', context);
    return {
      ExpressionStatement(node) {
        // The parser's mark is all that ESLint 9 lacks to know the directives of a namespace.
        if (node.directive !== undefined) return;
        const expression = withoutTypes(node.expression);
        core.ExpressionStatement?.(
          expression === node.expression ? node : { ...node, parent: node.parent, expression },
        );
      },
    };
  },
});

/** ESLint 9 does not look into assertions. `satisfies` stays, since a statement of it is a check for the compiler. */
function withoutTypes(node: TSESTree.Expression): TSESTree.Expression {
  if (isWrapper(node) && node.type !== 'TSSatisfiesExpression') return withoutTypes(node.expression);
  if (node.type === 'LogicalExpression') return { ...node, right: withoutTypes(node.right) };
  if (node.type !== 'ConditionalExpression') return node;
  return { ...node, consequent: withoutTypes(node.consequent), alternate: withoutTypes(node.alternate) };
}
