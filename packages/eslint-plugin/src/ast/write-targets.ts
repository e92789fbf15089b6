import type { TSESTree } from '@typescript-eslint/utils';

/** The assignment, update, pattern or loop that writes to an expression. */
export function writerOf(target: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = target;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === target ? parent : undefined;
    case 'Property':
      return parent.value === target && parent.parent.type === 'ObjectPattern' ? parent.parent : undefined;
    case 'ArrayPattern':
    case 'RestElement':
    case 'UpdateExpression':
      return parent;
    default:
      return undefined;
  }
}

/** Whether a member is assigned, updated, deleted or the target of a pattern or loop. */
export function isWritten(node: TSESTree.Node): boolean {
  return writerOf(node) !== undefined || (node.parent?.type === 'UnaryExpression' && node.parent.operator === 'delete');
}
