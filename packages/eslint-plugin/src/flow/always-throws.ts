import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../ast/functions';
import { skipWrappers } from '../ast/wrappers';
import { childrenOf } from '../ast/descendants';
import { localFunction } from '../scopes/local-functions';
import { endsProcess } from './throwing';

/** Whether every way through a function ends in a `throw`: its own, or that of a function of this file that it calls. */
export function alwaysThrows(sourceCode: TSESLint.SourceCode, fn: FunctionNode): boolean {
  const running = new Set<FunctionNode>();

  function bodyThrows(candidate: FunctionNode): boolean {
    if (candidate.generator || running.has(candidate)) return false;
    running.add(candidate);
    const result = throws(candidate.body);
    running.delete(candidate);
    return result;
  }

  function listThrows(statements: readonly TSESTree.Node[]): boolean {
    for (const statement of statements) {
      if (throws(statement)) return true;
      if (canLeave(sourceCode, statement)) return false;
    }
    return false;
  }

  function throws(node: TSESTree.Node | null): boolean {
    if (!node) return false;
    const inner = skipWrappers(node);
    switch (inner.type) {
      case 'ThrowStatement':
        return true;
      case 'BlockStatement':
        return listThrows(inner.body);
      case 'ExpressionStatement':
        return throws(inner.expression);
      case 'ReturnStatement':
        return throws(inner.argument);
      case 'IfStatement':
      case 'ConditionalExpression':
        return throws(inner.consequent) && throws(inner.alternate);
      case 'SwitchStatement':
        return (
          inner.cases.some(({ test }) => test === null) &&
          inner.cases.every((_, index) => listThrows(inner.cases.slice(index).flatMap(({ consequent }) => consequent)))
        );
      case 'TryStatement':
        if (throws(inner.finalizer)) return true;
        if (inner.finalizer && canLeave(sourceCode, inner.finalizer)) return false;
        return throws(inner.block) && (!inner.handler || throws(inner.handler.body));
      case 'CallExpression': {
        const callee = localFunction(sourceCode, inner.callee);
        return callee !== undefined && !callee.async && bodyThrows(callee);
      }
      default:
        return false;
    }
  }

  return bodyThrows(fn);
}

/** Whether a statement can skip those after it without throwing. */
function canLeave(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, isInBreakable = false): boolean {
  if (isFunction(node)) return false;
  if (node.type === 'ReturnStatement' || (node.type === 'CallExpression' && endsProcess(node.callee))) return true;
  if (node.type === 'BreakStatement' || node.type === 'ContinueStatement') return node.label !== null || !isInBreakable;
  const isBreakable = isInBreakable || /^(?:For|ForIn|ForOf|While|DoWhile|Switch)Statement$/.test(node.type);
  return childrenOf(sourceCode, node).some(child => canLeave(sourceCode, child, isBreakable));
}
