import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from './functions';

/** What a function returns: the body of a concise arrow, or the operand of each `return` that has one. */
export function returnedExpressions(fn: FunctionNode): TSESTree.Expression[] {
  return fn.body.type === 'BlockStatement' ? returnedBy(fn.body) : [fn.body];
}

function returnedBy(node: TSESTree.Node | null): TSESTree.Expression[] {
  switch (node?.type) {
    case 'ReturnStatement':
      return node.argument ? [node.argument] : [];
    case 'BlockStatement':
      return node.body.flatMap(returnedBy);
    case 'IfStatement':
      return [node.consequent, node.alternate].flatMap(returnedBy);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(returnedBy));
    case 'TryStatement':
      return [node.block, node.handler, node.finalizer].flatMap(returnedBy);
    case 'CatchClause':
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
    case 'WithStatement':
      return returnedBy(node.body);
    default:
      return [];
  }
}
