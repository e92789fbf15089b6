import type { Checker, Type, TypeSymbol, WellKnownSymbol } from '../checker';
import { perType } from './per-type';
import { alternatives, hasMembers, listElements, possibleCallSignatures, unionMembers } from './structure';

/** Whether one of the type's alternatives has a member such as `[Symbol.asyncIterator]`. */
export function hasWellKnownMember(checker: Checker, type: Type, name: WellKnownSymbol): boolean {
  return alternatives(checker, type).some(
    member => hasMembers(checker, member) && checker.wellKnownProperty(member, name) !== undefined,
  );
}

/** The types that `for…of` gives for a value of this type; none if it is not iterable. */
export const iteratedTypes = perType((checker, type): readonly Type[] =>
  alternatives(checker, type).flatMap(member => {
    const elements = listElements(checker, member);
    if (elements) return elements;
    const iterate = checker.wellKnownProperty(checker.apparentType(member), 'iterator');
    return resultsOf(checker, iterate)
      .flatMap(iterator => resultsOf(checker, checker.property(iterator, 'next')))
      .flatMap(result => yieldedBy(checker, result));
  }),
);

function resultsOf(checker: Checker, method: TypeSymbol | undefined): Type[] {
  if (!method) return [];
  return possibleCallSignatures(checker, checker.typeOfSymbol(method)).flatMap(signature =>
    alternatives(checker, checker.returnType(signature)),
  );
}

function yieldedBy(checker: Checker, result: Type): Type[] {
  const done = checker.property(result, 'done');
  const value = checker.property(result, 'value');
  const isLast =
    done && unionMembers(checker, checker.typeOfSymbol(done)).every(state => checker.literalValue(state) === true);
  return value && !isLast ? [checker.typeOfSymbol(value)] : [];
}
