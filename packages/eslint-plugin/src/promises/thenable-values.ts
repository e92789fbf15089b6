import type { TypeServices } from '@typeward/parser-services';
import { awaitability, hasThenable } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isPlainValue } from '../ast/plain-values';
import { isTypeWrapper } from '../ast/wrappers';

/** Whether an expression can give a thenable, by its type or by one that a cast hides, as in `load() as any`. */
export function givesThenable(types: TypeServices, expression: TSESTree.Node): boolean {
  if (isPlainValue(expression)) return false;
  const type = types.typeAt(expression);
  if (hasThenable(types.checker, type)) return true;
  if (!isTypeWrapper(expression)) return false;
  // A cast of `T | Promise<T>` to `T` says which of the two it is. A cast to `any` or `unknown` says nothing.
  const hides = ['any', 'unknown'].includes(types.checker.kindOf(type)) || isTypeWrapper(expression.expression);
  return hides && givesThenable(types, expression.expression);
}

/** Whether an expression cannot give a thenable. `any`, `{}` and an unbounded generic all can. */
export function neverGivesThenable(types: TypeServices, expression: TSESTree.Node): boolean {
  return isPlainValue(expression) || awaitability(types.checker, types.typeAt(expression)) === 'never';
}
