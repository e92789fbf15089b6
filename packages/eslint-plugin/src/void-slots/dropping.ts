import { type Checker, hasThenable, possibleCallSignatures, type Type } from '@typeward/type-utils';

/** Whether those who call a function through these types expect `void`, and are never told of a promise. */
export function dropsPromise(checker: Checker, slots: readonly Type[]): boolean {
  const results = slots
    .flatMap(slot => possibleCallSignatures(checker, slot))
    .map(signature => checker.returnType(signature));
  return results.some(type => checker.kindOf(type) === 'void') && !results.some(type => hasThenable(checker, type));
}
