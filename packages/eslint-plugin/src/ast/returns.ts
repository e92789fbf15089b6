import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from './functions';

/** What a function returns: the body of a concise arrow, or the operand of each `return` that has one. */
export function returnedExpressions(fn: FunctionNode): TSESTree.Expression[] {
  return fn.body.type === 'BlockStatement'
    ? returnStatements(fn.body).flatMap(({ argument }) => argument ?? [])
    : [fn.body];
}

/** Each `return` in a statement, but not in the functions there. */
export function returnStatements(node: TSESTree.Node | null): TSESTree.ReturnStatement[] {
  switch (node?.type) {
    case 'ReturnStatement':
      return [node];
    case 'BlockStatement':
      return node.body.flatMap(returnStatements);
    case 'IfStatement':
      return [node.consequent, node.alternate].flatMap(returnStatements);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(returnStatements));
    case 'TryStatement':
      return [node.block, node.handler, node.finalizer].flatMap(returnStatements);
    case 'CatchClause':
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
    case 'WithStatement':
      return returnStatements(node.body);
    default:
      return [];
  }
}
