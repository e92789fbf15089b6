import {
  hasMembers,
  perType,
  someHeldPair,
  unionMembers,
  type Checker,
  type Type,
  type TypeSymbol,
} from '@typeward/type-utils';
import { elementPairs, indexedElements } from '../contracts/element-pairs';
import { isForeignTo } from './members';

/** Whether a value, or an element or property of it at any depth, is foreign to the enum that its slot has there. */
export function holdsForeign(checker: Checker, value: Type, slot: Type): boolean {
  return someHeldPair(
    checker,
    [value, slot],
    (given, wanted) => isForeignTo(checker, given, wanted),
    (given, wanted) => memberPairs(checker, given, wanted),
  );
}

function memberPairs(checker: Checker, given: Type, wanted: Type): [Type, Type][] {
  const objects = objectsIn(checker, given);
  if (objects.size === 0) return [];
  const slots = objectsIn(checker, wanted);
  if (slots.size === 0 || [...objects].every(object => slots.has(object))) return [];
  if (indexedElements(checker, wanted).length > 0) return elementPairs(checker, given, wanted);
  const generic = checker.genericOf(given);
  // Their type arguments tell all that can differ.
  if (generic && generic === checker.genericOf(wanted)) return [];
  const own = dataOf(checker, given);
  const differing = [...dataOf(checker, wanted)].flatMap(([name, property]): [TypeSymbol, TypeSymbol][] => {
    const match = own.get(name);
    return match && match !== property ? [[match, property]] : [];
  });
  checker.askAhead(differing.flat(), symbol => checker.typeOfSymbol(symbol));
  return differing.map(([match, property]) => [checker.typeOfSymbol(match), checker.typeOfSymbol(property)]);
}

const objectsIn = perType(
  (checker, type): ReadonlySet<Type> =>
    new Set(unionMembers(checker, checker.constraintOf(type) ?? type).filter(member => hasMembers(checker, member))),
);

const dataOf = perType((checker, type) => {
  const properties = checker.properties(checker.withoutNullish(checker.constraintOf(type) ?? type));
  return new Map(
    properties.filter(each => !checker.symbolIs(each, 'method')).map(each => [checker.nameOf(each), each]),
  );
});
