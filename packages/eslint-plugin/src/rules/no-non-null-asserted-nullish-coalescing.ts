import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { removeNonNull } from '../fix/non-null';
import { variableOf } from '../scopes/variables';

export default createRule<[], 'noNonNullAssertedNullishCoalescing' | 'suggestRemovingNonNull'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a `!` on the left side of `??`',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      noNonNullAssertedNullishCoalescing:
        'The `!` says that the value is there, and the `??` that it may not be. Remove one of them.',
      suggestRemovingNonNull: 'Remove the `!`.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    return {
      LogicalExpression({ left, operator }) {
        if (operator !== '??' || left.type !== 'TSNonNullExpression' || mayBeUnassigned(sourceCode, left.expression))
          return;
        context.report({
          node: left,
          messageId: 'noNonNullAssertedNullishCoalescing',
          suggest: [{ messageId: 'suggestRemovingNonNull', fix: fixer => removeNonNull(fixer, sourceCode, left) }],
        });
      },
    };
  },
});

/** On a variable that has got no value yet, the `!` also silences the error that it is used before being assigned. */
function mayBeUnassigned(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const variable = node.type === 'Identifier' ? variableOf(sourceCode, node) : undefined;
  if (!variable) return false;
  const assignments = [
    ...variable.references.filter(reference => reference.isWrite()).map(({ identifier }) => identifier),
    ...variable.defs.map(({ node }) => node).filter(holder => holder.type === 'VariableDeclarator' && holder.definite),
  ];
  return assignments.every(({ range }) => range[1] >= node.range[1]);
}
