import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from './static-keys';
import { skipWrappers } from './wrappers';

/** Whether the syntax alone shows that an expression gives no thenable. A cast is believed, unless it is around an `await`. */
export function isPlainValue(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ArrayExpression':
    case 'ArrowFunctionExpression':
    case 'BinaryExpression':
    case 'FunctionExpression':
    case 'JSXElement':
    case 'JSXFragment':
    case 'Literal':
    case 'TemplateLiteral':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return true;
    case 'ObjectExpression':
      return node.properties.every(member => member.type === 'Property' && (staticKey(member) ?? 'then') !== 'then');
    case 'ConditionalExpression':
      return isPlainValue(node.consequent) && isPlainValue(node.alternate);
    default:
      return skipWrappers(node).type === 'AwaitExpression';
  }
}
