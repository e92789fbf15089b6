import type { TSESTree } from '@typescript-eslint/utils';
import { isWrapper } from '../../ast/wrappers';

/** Whether a comma or a `void` is checked as a part of some larger expression whose value is thrown away. */
export function isCovered(node: TSESTree.Node): boolean {
  const parent = node.parent as TSESTree.Node;
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'ForStatement':
      return parent.test !== node;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || isCovered(parent);
    case 'ConditionalExpression':
      return parent.test !== node && isCovered(parent);
    default:
      return (parent.type === 'LogicalExpression' || isWrapper(parent)) && isCovered(parent);
  }
}
