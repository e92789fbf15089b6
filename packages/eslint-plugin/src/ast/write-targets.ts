import type { TSESTree } from '@typescript-eslint/utils';
import { outermostWrapper } from './wrappers';

/** The assignment, update, pattern or loop that writes to an expression. */
export function writerOf(expression: TSESTree.Node): TSESTree.Node | undefined {
  const target = outermostWrapper(expression);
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
