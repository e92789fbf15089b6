import type { TSESTree } from '@typescript-eslint/utils';
import { isWrapper } from '../../ast/wrappers';
import { isWritten } from '../../ast/write-targets';

/** Whether a member is called on its object, or is not taken anywhere where it could be called. */
export function keepsReceiver(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (isWrapper(parent)) return keepsReceiver(parent);
  switch (parent.type) {
    case 'ForStatement':
    case 'DoWhileStatement':
    case 'IfStatement':
    case 'MemberExpression':
    case 'SwitchCase':
    case 'SwitchStatement':
    case 'WhileStatement':
      return true;
    case 'CallExpression':
      return parent.callee === node;
    case 'TaggedTemplateExpression':
      return parent.tag === node;
    case 'ConditionalExpression':
      return parent.test === node;
    case 'UnaryExpression':
      return ['!', 'delete', 'typeof', 'void'].includes(parent.operator);
    case 'BinaryExpression':
      return /^(?:[=!]==?|instanceof)$/.test(parent.operator);
    case 'LogicalExpression':
      // A function is truthy, so `&&` never gives its left side.
      return (parent.operator === '&&' && parent.left === node) || keepsReceiver(parent);
    case 'AssignmentExpression':
      return parent.left === node || (isMemberOf(node, 'Super') && isMemberOf(parent.left, 'ThisExpression'));
    default:
      return isWritten(node);
  }
}

function isMemberOf(node: TSESTree.Node, receiver: 'Super' | 'ThisExpression'): boolean {
  return node.type === 'MemberExpression' && node.object.type === receiver;
}
