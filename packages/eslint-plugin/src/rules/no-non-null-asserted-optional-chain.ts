import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { removeNonNull } from '../fix/non-null';

export default createRule<[], 'noNonNullOptionalChain' | 'suggestRemovingNonNull'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a `!` on the result of an optional chain',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      noNonNullOptionalChain:
        'The `?.` expects a missing value, and the `!` hides the `undefined` that it then gives. Handle that case, or drop the `?.`.',
      suggestRemovingNonNull: 'Remove the `!`.',
    },
    schema: [],
  },

  create(context) {
    function check(node: TSESTree.Node, assertion: TSESTree.Node): void {
      if (assertion.type !== 'TSNonNullExpression') return;
      context.report({
        node,
        messageId: 'noNonNullOptionalChain',
        suggest: [
          { messageId: 'suggestRemovingNonNull', fix: fixer => removeNonNull(fixer, context.sourceCode, assertion) },
        ],
      });
    }
    return {
      ChainExpression(node) {
        // `(a?.b)!`, then `a?.b!`. The `!` of `a?.b!.c` is about `b` alone.
        check(node, node.parent);
        check(node, node.expression);
      },
    };
  },
});
