import type { Checker, Type } from '../checker';
import { someHeldPair } from './held-types';
import { isThenable } from './promises';
import { alternatives, isAny } from './structure';

/** `any` or `unknown`: a slot of this type promises nothing about its value. */
export function takesAnything(checker: Checker, type: Type): boolean {
  return isAny(checker, type) || checker.kindOf(type) === 'unknown';
}

/** `any[]` or `readonly any[]`. */
export function isAnyArray(checker: Checker, type: Type): boolean {
  const [element] = checker.kindOf(type) === 'object' && checker.isArray(type) ? checker.typeArguments(type) : [];
  return element !== undefined && isAny(checker, element);
}

/** Whether awaiting a value of this type can give `any` out of a promise. */
export function isAnyPromise(checker: Checker, type: Type): boolean {
  return alternatives(checker, type).some(member => {
    const result = isThenable(checker, member) ? checker.awaitedType(member) : undefined;
    return result !== undefined && isAny(checker, result);
  });
}

/**
 * Whether putting a value of one type in a slot of another makes an `any` pass for something definite.
 *
 * @example
 * leaksAny(checker, source, target); // true for `Set<any>` into `ReadonlySet<string>`, false into `Set<unknown>`
 */
export function leaksAny(checker: Checker, source: Type, target: Type): boolean {
  return someHeldPair(checker, [source, target], (from, to) => isAny(checker, from) && !takesAnything(checker, to));
}
