import type { TSESTree } from '@typescript-eslint/utils';

/**
 * The expressions whose value an expression can have. Each is judged by itself, because the compiler reduces a union
 * of an async and a void function to the void one.
 */
export function branchesOf(node: TSESTree.Node): TSESTree.Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [...branchesOf(node.consequent), ...branchesOf(node.alternate)];
    case 'LogicalExpression':
      return [...(node.operator === '&&' ? [] : branchesOf(node.left)), ...branchesOf(node.right)];
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(branchesOf);
    default:
      return [node];
  }
}
