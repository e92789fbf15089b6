import { alternatives, type Checker, type IndexSignature, type Type } from '@typeward/type-utils';

/** The index signatures of a type that apply to a name, or to a key of some type. */
export function signaturesCovering(checker: Checker, owner: Type, key: string | Type): IndexSignature[] {
  return checker.indexSignatures(owner).filter(signature => covers(checker, signature.key, key));
}

/** At run time a number and its text are the same key, so `string` covers `1` and `number` covers `'1'`. */
export function covers(checker: Checker, pattern: Type, key: string | Type): boolean {
  if (typeof key === 'string') {
    if (checker.kindOf(pattern) === 'number') return String(Number(key)) === key;
    return pattern === checker.keywordType('string') || checker.isAssignable(checker.literalType(key), pattern);
  }
  return alternatives(checker, key).some(member => {
    const name = checker.literalValue(member);
    if (name !== undefined) return covers(checker, pattern, String(name));
    const isNumeric = checker.kindOf(member) === 'number' && pattern === checker.keywordType('string');
    return isNumeric || checker.isAssignable(member, pattern);
  });
}
