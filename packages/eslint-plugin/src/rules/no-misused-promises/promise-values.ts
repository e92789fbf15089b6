import { getTypeServices } from '@typeward/parser-services';
import { hasThenable, mayReturnThenable } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { branchesOf } from '../../ast/branches';
import { type FunctionNode, isFunction } from '../../ast/functions';
import { isPlainValue } from '../../ast/plain-values';
import { returnedExpressions } from '../../ast/returns';
import { functionNeverRejects } from '../../promises/never-rejecting';
import { isPrimitiveSyntax, isPrimitiveVariable } from '../../void-slots/declarations/primitives';
import { isDeclaredPlain } from '../../void-slots/declarations/plain-results';
import type { Context } from './options';

/*
 * The rule meets nearly every expression of a file. The functions whose names start with `could` read only syntax, and
 * spare most of them a question to the compiler.
 */

export function couldBePromise(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => !isPlainValue(node) && !isPrimitiveVariable(context, node));
}

/** Whether an expression could be a function that returns a promise. */
export function couldReturnPromise(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => {
    if (isFunction(node)) return couldGivePromise(context, node);
    if (isPlainValue(node)) return node.type === 'AwaitExpression' || node.type.startsWith('TS');
    return node.type !== 'ObjectExpression' && !isPrimitiveVariable(context, node);
  });
}

function couldGivePromise(context: Context, fn: FunctionNode): boolean {
  if (fn.generator || fn.async) return !fn.generator;
  if (fn.returnType) return !isPrimitiveSyntax(fn.returnType.typeAnnotation);
  return returnedExpressions(fn).some(result => couldBePromise(context, result));
}

/** Whether it takes the type of an expression to tell if it is a promise. */
export function needsType(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => couldBePromise(context, node) && !isDeclaredPlain(context, node, []));
}

/** Whether an expression without branches is a function that can return a thenable. */
export function returnsPromise(context: Context, node: TSESTree.Node): boolean {
  if (!couldReturnPromise(context, node)) return false;
  if (isFunction(node) && node.async) return true;
  const types = getTypeServices(context);
  if (!isFunction(node)) {
    return (
      !isDeclaredPlain(context, node, [{ kind: 'result' }]) && mayReturnThenable(types.checker, types.typeAt(node))
    );
  }
  // The annotation is read without inferring the call around the function.
  if (node.returnType) return hasThenable(types.checker, types.typeAt(node.returnType.typeAnnotation));
  if (!returnedExpressions(node).some(result => needsType(context, result))) return false;
  const signature = types.signatureOf(node);
  return signature !== undefined && hasThenable(types.checker, types.checker.returnType(signature));
}

/** Whether an expression can be a function whose promise must not be dropped. */
export function needsWaiting(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => returnsPromise(context, node) && !isExcused(context, node));
}

export function isExcused(context: Context, fn: TSESTree.Node): boolean {
  return context.options[0].allowNeverRejecting && functionNeverRejects(context, fn);
}
