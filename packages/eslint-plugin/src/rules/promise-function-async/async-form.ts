import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, hasThenable, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESLint } from '@typescript-eslint/utils';
import { hasDocumentedReturnType } from '../../ast/doc-types';
import type { FunctionNode } from '../../ast/functions';
import { isHarmless } from '../../fix/result-change';
import { nodesNamed } from '../../fix/uses';
import { sharesNarrowing } from './narrowing';
import { isPlainPromise } from './results';

/**
 * Whether a function, and the code that uses it, still compiles with `async`.
 *
 * @param result What its implementation returns.
 * @param overloadResults What its overloads return. Callers see only those.
 */
export function compilesAsAsync(
  { sourceCode, filename }: { readonly sourceCode: TSESLint.SourceCode; readonly filename: string },
  types: TypeServices,
  fn: FunctionNode,
  result: Type,
  overloadResults: readonly Type[],
): boolean {
  const { checker } = types;
  if (usesAwaitAsName(sourceCode, fn) || sharesNarrowing(sourceCode, fn)) return false;
  if (!overloadResults.every(type => includesPlainPromise(checker, type))) return false;
  // The compiler allows no other annotation on an async function.
  if (fn.returnType || hasDocumentedReturnType(sourceCode, filename, fn)) return isPlainPromise(checker, result);
  if (keepsItsType(checker, result)) return true;
  return (
    overloadResults.length === 0 && isHarmless({ sourceCode, types, fn, fits: to => fitsAsync(checker, result, to) })
  );
}

function includesPlainPromise(checker: Checker, type: Type): boolean {
  return unionMembers(checker, type).some(member => isPlainPromise(checker, member));
}

/** `async` flattens a promise of a promise, turns `Promise<Awaited<T>>` into `Promise<T>`, and widens a unique symbol. */
function keepsItsType(checker: Checker, result: Type): boolean {
  const [value] = isPlainPromise(checker, result) ? checker.typeArguments(result) : [];
  if (value === undefined || hasThenable(checker, value) || isUniqueSymbol(checker, value)) return false;
  return !unionMembers(checker, value).some(type => isAwaitedGeneric(checker, type));
}

function isUniqueSymbol(checker: Checker, type: Type): boolean {
  return checker.kindOf(type) === 'symbol' && checker.symbolOf(type) !== undefined;
}

function isAwaitedGeneric(checker: Checker, type: Type): boolean {
  const alias = checker.kindOf(type) === 'deferred' ? checker.aliasOf(type) : undefined;
  return alias !== undefined && checker.nameOf(alias) === 'Awaited' && checker.isBuiltIn(alias);
}

/** Whether a promise of the awaited result is assignable to a return type. */
function fitsAsync(checker: Checker, result: Type, expected: Type): boolean {
  const awaited = checker.awaitedType(result);
  return alternatives(checker, expected).some(choice => {
    const symbol = checker.kindOf(choice) === 'object' ? checker.symbolOf(choice) : undefined;
    if (!symbol || !['Promise', 'PromiseLike'].includes(checker.nameOf(symbol)) || !checker.isBuiltIn(symbol))
      return false;
    const [value] = checker.typeArguments(choice);
    return awaited !== undefined && value !== undefined && checker.isAssignable(awaited, value);
  });
}

/** In a script, `await` is an ordinary name outside async functions. */
function usesAwaitAsName(sourceCode: TSESLint.SourceCode, fn: FunctionNode): boolean {
  return nodesNamed(sourceCode, 'await', fn).some(node => {
    const { parent } = node;
    if (parent?.type === 'MemberExpression') return parent.computed || parent.object === node;
    return node.type === 'Identifier' && !(parent?.type === 'Property' && !parent.shorthand && parent.key === node);
  });
}
