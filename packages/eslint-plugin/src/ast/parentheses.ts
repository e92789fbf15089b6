import { isParenthesized } from '@eslint-community/eslint-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** Whether a node has parentheses of its own. Those of a call or an `if` are not. */
export function hasParentheses(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, pairs = 1): boolean {
  return (isParenthesized as (pairs: number, node: object, sourceCode: object) => boolean)(pairs, node, sourceCode);
}

/** The range of a node with all its own parentheses. */
export function rangeWithParentheses(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Range {
  let first: TSESTree.Node | TSESTree.Token = node;
  let last: TSESTree.Node | TSESTree.Token = node;
  for (let pairs = 1; hasParentheses(sourceCode, node, pairs); pairs++) {
    first = sourceCode.getTokenBefore(first) ?? first;
    last = sourceCode.getTokenAfter(last) ?? last;
  }
  return [first.range[0], last.range[1]];
}
