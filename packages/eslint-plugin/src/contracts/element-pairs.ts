import { alternatives, hasMembers, perType, type Checker, type Type } from '@typeward/type-utils';

/** What a number as a key gives, for each alternative that is a list or is indexed like one. */
export const indexedElements = perType((checker, type): readonly Type[] => {
  const elementsOf = (member: Type): readonly Type[] => {
    if (!hasMembers(checker, member)) return [];
    if (checker.isArray(member)) return checker.typeArguments(member).slice(0, 1);
    return checker.indexSignatures(member).flatMap(({ key, value }) => (checker.kindOf(key) === 'number' ? value : []));
  };
  const members = alternatives(checker, type);
  checker.askAhead(members, elementsOf);
  return members.flatMap(elementsOf);
});

/** Pairs the elements of a value with those of its slot, if the slot takes just one kind of list, as `T | T[]` does. */
export function elementPairs(checker: Checker, given: Type, wanted: Type): [Type, Type][] {
  const [slot, other] = indexedElements(checker, wanted);
  return slot && !other ? indexedElements(checker, given).map(element => [element, slot]) : [];
}
