import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { rangeWithParentheses } from '../ast/parentheses';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';

export default createRule<[], 'removeUnnecessaryConstraint' | 'unnecessaryConstraint'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `extends any` and `extends unknown` on a type parameter',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      unnecessaryConstraint: 'Every type extends `{{constraint}}`, so this does not limit `{{name}}`. Remove it.',
      removeUnnecessaryConstraint: 'Remove `extends {{constraint}}`.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const reservesAngles = /\.(?:tsx|[cm]ts)$/i.test(context.filename);
    return {
      TSTypeParameter(node) {
        const { constraint, name, parent } = node;
        if (parent.type !== 'TSTypeParameterDeclaration') return;
        if (constraint?.type !== 'TSAnyKeyword' && constraint?.type !== 'TSUnknownKeyword') return;
        const data = { name: name.name, constraint: sourceCode.getText(constraint) };
        const fix = keepingComments(sourceCode, fixer =>
          fixer.replaceTextRange(
            [name.range[1], rangeWithParentheses(sourceCode, constraint)[1]],
            reservesAngles && wouldLookLikeTag(sourceCode, node, parent) ? ',' : '',
          ),
        );
        context.report({
          node,
          messageId: 'unnecessaryConstraint',
          data,
          suggest: [{ messageId: 'removeUnnecessaryConstraint', data, fix }],
        });
      },
    };
  },
});

/** `<T>() => {}` starts like JSX, and `<T,>() => {}` does not. */
function wouldLookLikeTag(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSTypeParameter,
  list: TSESTree.TSTypeParameterDeclaration,
): boolean {
  const isAlone = list.params.length === 1 && !node.default && sourceCode.getTokenAfter(node)?.value !== ',';
  return isAlone && list.parent.type === 'ArrowFunctionExpression';
}
