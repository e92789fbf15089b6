import type { TypeServices } from '@typeward/parser-services';
import { alternatives, isPromise, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';

/** `await` makes an `Awaited<T>` of a `Promise<T>`, but a plain `return` makes a `T`, which does not fit `Awaited<T>`. */
export function isNeededToCompile(
  { checker, typeAt }: TypeServices,
  promise: TSESTree.Node,
  fn: FunctionNode,
): boolean {
  if (!fn.returnType) return false;
  const [declared] = checker.typeArguments(typeAt(fn.returnType.typeAnnotation));
  const isAwaited = (type: Type): boolean => {
    const alias = checker.kindOf(type) === 'deferred' ? checker.aliasOf(type) : undefined;
    return alias !== undefined && checker.nameOf(alias) === 'Awaited';
  };
  if (!declared || !unionMembers(checker, declared).some(isAwaited)) return false;
  return alternatives(checker, typeAt(promise)).some(type => {
    const [result = type] = isPromise(checker, type) ? checker.typeArguments(type) : [];
    return !checker.isAssignable(result, declared);
  });
}
