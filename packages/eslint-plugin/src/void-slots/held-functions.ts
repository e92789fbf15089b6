/*
 * A function also reaches a void slot inside another value: as a member of an object, an element of a list, or the result
 * of a promise or a function. Where the code does not spell that value out, only its type shows the function.
 */
import {
  alternatives,
  type Checker,
  hasMembers,
  isThenable,
  listElements,
  mayReturnThenable,
  perType,
  possibleCallSignatures,
  someSupertype,
  type Type,
  type TypeSymbol,
} from '@typeward/type-utils';
import { signaturesCovering } from '../contracts/index-keys';
import { dropsPromise } from './dropping';

/** From a value to a part of it: the name of a member, or `undefined` for an element or a result. */
export type Path = readonly (string | undefined)[];

/** Enough for a promise of a list of objects, and an end for recursive types. */
const DEEPEST = 3;

/** The containers whose type arguments are the types of what they hand out. */
const CONTAINER =
  /^(?:Promise|PromiseLike|(?:Readonly|Weak)?Map|(?:Readonly)?Set|WeakRef|\w*Iterable|\w*Iterator|\w*Generator)$/;

/**
 * Where a value holds a promise-returning function that its slots declare to return `void`.
 *
 * @param isOwn Whether a member of the value itself counts.
 */
export function droppedPaths(
  checker: Checker,
  value: Type,
  slots: readonly Type[],
  isOwn: (name: string) => boolean = () => true,
  path: Path = [],
): Path[] {
  if (path.length > 0 && mayReturnThenable(checker, value) && dropsPromise(checker, slots)) return [path];
  const objects = slots.flatMap(slot => objectsAmong(checker, slot));
  if (path.length === DEEPEST || objects.length === 0 || !holdsPromiseFunction(checker, value)) return [];
  // What a type inherits is judged where it is declared.
  const isForeign = (type: Type): boolean => !someSupertype(checker, type, base => objects.includes(base));
  const given = objectsAmong(checker, value);
  checker.askAhead(given, isForeign);
  return given.filter(isForeign).flatMap(type => {
    checker.askAhead(objects, slot => checker.isAssignable(type, slot));
    const fitting = objects.length > 1 ? objects.filter(slot => checker.isAssignable(type, slot)) : objects;
    const owners = fitting.length > 0 ? fitting : objects;
    const inContents = contentsOf(checker, type).flatMap((content, index, all) => {
      const expected = owners.flatMap(owner => matchingContents(checker, owner, index, all.length));
      return droppedPaths(checker, content, expected, undefined, [...path, undefined]);
    });
    const inMembers = comparedMembers(checker, type).flatMap(member => {
      const name = checker.nameOf(member);
      const expected = isOwn(name) ? owners.flatMap(owner => slotsNamed(checker, owner, name)) : [];
      return expected.length > 0
        ? droppedPaths(checker, checker.typeOfSymbol(member), expected, undefined, [...path, name])
        : [];
    });
    return [...inContents, ...inMembers];
  });
}

/** Whether a value has a promise-returning function in it. Below the top, only types without a name are looked into. */
export const holdsPromiseFunction = perType((checker, type): boolean => holdsWithin(checker, type, DEEPEST));

function holdsWithin(checker: Checker, whole: Type, depth: number): boolean {
  const objects = objectsAmong(checker, whole);
  const membersOf = (type: Type): readonly TypeSymbol[] =>
    depth === DEEPEST || checker.isAnonymous(type) ? comparedMembers(checker, type) : [];
  checker.askAhead(objects, type => [membersOf(type), contentsOf(checker, type)]);
  const members = objects.flatMap(membersOf);
  checker.askAhead(members, member => mayReturnThenable(checker, checker.typeOfSymbol(member)));
  const parts = [
    ...new Set([
      ...objects.flatMap(type => contentsOf(checker, type)),
      ...members.map(member => checker.typeOfSymbol(member)),
    ]),
  ];
  const isNested = (part: Type): boolean =>
    possibleCallSignatures(checker, part).length === 0 && holdsWithin(checker, part, depth - 1);
  return parts.some(part => mayReturnThenable(checker, part)) || (depth > 1 && parts.some(isNested));
}

function objectsAmong(checker: Checker, type: Type): Type[] {
  return alternatives(checker, type).filter(member => hasMembers(checker, member));
}

/** What a list, a container or a function hands out. */
function contentsOf(checker: Checker, type: Type): readonly Type[] {
  if (checker.isArray(type) || checker.tupleElements(type)) return listElements(checker, type) ?? [];
  const symbol = checker.symbolOf(type);
  const name = symbol ? checker.nameOf(symbol) : '';
  if (symbol && CONTAINER.test(name) && checker.isBuiltIn(symbol)) {
    return checker.typeArguments(type).slice(0, name.endsWith('Map') ? 2 : 1);
  }
  const signatures = checker.callSignatures(type);
  return signatures.length === 1 ? signatures.map(signature => checker.returnType(signature)) : [];
}

function matchingContents(checker: Checker, slot: Type, index: number, count: number): readonly Type[] {
  const contents = contentsOf(checker, slot);
  return contents.length === count ? contents.slice(index, index + 1) : contents;
}

/** An instance of a class is judged at its `extends` and `implements`, and a container by its contents. */
function isOpaque(checker: Checker, type: Type): boolean {
  if (checker.isArray(type) || checker.tupleElements(type)) return true;
  const symbol = checker.symbolOf(type);
  if (symbol && checker.symbolIs(symbol, 'class')) return true;
  return (symbol && CONTAINER.test(checker.nameOf(symbol)) && checker.isBuiltIn(symbol)) || isThenable(checker, type);
}

const comparedMembers = perType((checker, type) =>
  isOpaque(checker, type) ? [] : checker.properties(type).filter(member => checker.keyKind(member) === 'name'),
);

function slotsNamed(checker: Checker, owner: Type, name: string): Type[] {
  const member = checker.property(owner, name);
  return member ? [checker.typeOfSymbol(member)] : signaturesCovering(checker, owner, name).map(({ value }) => value);
}
