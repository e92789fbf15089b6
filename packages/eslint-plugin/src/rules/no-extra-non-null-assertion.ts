import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { removeNonNull } from '../fix/non-null';

export default createRule<[], 'noExtraNonNullAssertion'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a `!` before another `!` or before `?.`',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      noExtraNonNullAssertion: 'What follows this `!` already deals with `null` and `undefined`. Remove it.',
    },
    schema: [],
  },

  create(context) {
    return {
      TSNonNullExpression(node) {
        if (!isCoveredByParent(node)) return;
        context.report({
          node,
          messageId: 'noExtraNonNullAssertion',
          fix: fixer => removeNonNull(fixer, context.sourceCode, node),
        });
      },
    };
  },
});

function isCoveredByParent(node: TSESTree.TSNonNullExpression): boolean {
  const { parent } = node;
  if (parent.type === 'MemberExpression') return parent.optional && parent.object === node;
  if (parent.type === 'CallExpression') return parent.optional && parent.callee === node;
  return parent.type === 'TSNonNullExpression';
}
