import type { SyntaxKinds, TreeNode } from '../engines/engine';

/**
 * In JavaScript, the node that has the type of an expression where it is used. JSDoc makes a cast of parentheses, for which
 * ESTree has no node. TypeScript 7 puts an `as` inside them, with the very range of the expression.
 */
export function withCasts(node: TreeNode, kinds: SyntaxKinds): TreeNode {
  let outer = node;
  for (let parent = node.parent; parent; parent = parent.parent) {
    const isCast = parent.kind === kinds.AsExpression || parent.kind === kinds.SatisfiesExpression;
    const isUnwritten = isCast && parent.pos === outer.pos && parent.end === outer.end;
    if (parent.kind !== kinds.ParenthesizedExpression && !isUnwritten) break;
    outer = parent;
  }
  return outer;
}
