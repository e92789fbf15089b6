import type { Checker, Signature, TupleElement, Type } from '../checker';
import { perType } from './per-type';

/** The members of a union, or the type itself. */
export function unionMembers(checker: Checker, type: Type): readonly Type[] {
  return checker.kindOf(type) === 'union' ? checker.membersOf(type) : [type];
}

/**
 * What a value of this type can be: the members of a union, with each generic replaced by its constraint. A generic
 * that nothing bounds stays.
 *
 * @example
 * alternatives(checker, type); // `T | undefined`, with `T extends A | B`, gives A, B and undefined
 */
export const alternatives = perType((checker, type): readonly Type[] => {
  const members = unionMembers(checker, type);
  checker.askAhead(members, member => [checker.membersOf(member), checker.constraintOf(member)]);
  return members.flatMap(member => unionMembers(checker, checker.constraintOf(member) ?? member));
});

/** `any`, or a type that the compiler could not work out. */
export function isAny(checker: Checker, type: Type): boolean {
  const kind = checker.kindOf(type);
  return kind === 'any' || kind === 'error';
}

/** `null`, `undefined` or `void`. */
export function isNullish(checker: Checker, type: Type): boolean {
  const kind = checker.kindOf(type);
  return kind === 'undefined' || kind === 'null' || kind === 'void';
}

/** An object type, or an intersection, which has members of its own to look at. */
export function hasMembers(checker: Checker, type: Type): boolean {
  const kind = checker.kindOf(type);
  return kind === 'object' || kind === 'intersection';
}

/** The call signatures of each alternative, so that `(() => void) | undefined` has one. */
export const possibleCallSignatures = perType((checker, type): readonly Signature[] => {
  const objects = alternatives(checker, type).filter(member => hasMembers(checker, member));
  checker.askAhead(objects, object => checker.callSignatures(object));
  return objects.flatMap(object => checker.callSignatures(object));
});

/**
 * Whether `test` holds for a type or for one that it is built on: a base class or interface, a member of an
 * intersection, a constraint. A union is built on nothing; go through its `alternatives`.
 */
export function someSupertype(checker: Checker, type: Type, test: (type: Type) => boolean): boolean {
  const seen = new Set([type]);
  for (const candidate of seen) {
    if (test(candidate)) return true;
    for (const parent of directSupertypes(checker, candidate)) seen.add(parent);
  }
  return false;
}

function directSupertypes(checker: Checker, type: Type): readonly Type[] {
  switch (checker.kindOf(type)) {
    case 'object':
      return checker.baseTypes(type);
    case 'intersection':
      return checker.membersOf(type);
    case 'type-parameter':
    case 'deferred':
      return [checker.constraintOf(type) ?? type];
    default:
      return [];
  }
}

/**
 * Whether a type is the built-in interface of this name, or is built on it.
 *
 * @example
 * extendsBuiltIn(checker, type, 'Error');
 */
export function extendsBuiltIn(checker: Checker, type: Type, name: string): boolean {
  return someSupertype(checker, type, candidate => {
    const symbol = checker.kindOf(candidate) === 'object' ? checker.symbolOf(candidate) : undefined;
    return symbol !== undefined && checker.nameOf(symbol) === name && checker.isBuiltIn(symbol);
  });
}

/** The types of the elements of an array, a subtype of one, or a tuple; `undefined` for anything else. */
export const listElements = perType((checker, type): readonly Type[] | undefined => {
  if (!hasMembers(checker, type)) return undefined;
  if (checker.isArray(type)) return checker.typeArguments(type).slice(0, 1);
  const elements = checker.tupleElements(type);
  if (elements) return elements.flatMap(element => valuesOf(checker, element));
  const isList = (candidate: Type): boolean => checker.isArray(candidate) || !!checker.tupleElements(candidate);
  if (!someSupertype(checker, type, isList)) return undefined;
  return checker
    .indexSignatures(type)
    .filter(({ key }) => checker.kindOf(key) === 'number')
    .map(({ value }) => value);
});

/** How many parameters come before the rest parameter, if there is one. */
export function fixedParameterCount(checker: Checker, signature: Signature): number {
  return checker.arity(signature).parameters - (checker.hasRestParameter(signature) ? 1 : 0);
}

/** The type that a signature takes as its argument number `index`, through a rest parameter too. */
export function parameterTypeAt(checker: Checker, signature: Signature, index: number): Type | undefined {
  const fixed = fixedParameterCount(checker, signature);
  const type = checker.parameterType(signature, Math.min(index, fixed));
  if (!type || index < fixed || isAny(checker, type)) return type;
  const rest = checker.constraintOf(type) ?? type;
  const elements = checker.tupleElements(rest);
  if (!elements) return listElements(checker, rest)?.[0];
  const open = elements.findIndex(({ kind }) => kind === 'rest' || kind === 'variadic');
  const element = elements[open < 0 ? index - fixed : Math.min(index - fixed, open)];
  return element && valuesOf(checker, element)[0];
}

function valuesOf(checker: Checker, { type, kind }: TupleElement): readonly Type[] {
  if (kind !== 'variadic') return [type];
  return alternatives(checker, type).flatMap(list => listElements(checker, list) ?? []);
}

/** The members of an intersection, or the type itself. */
export function intersectionMembers(checker: Checker, type: Type): readonly Type[] {
  return checker.kindOf(type) === 'intersection' ? checker.membersOf(type) : [type];
}

/** Whether every alternative of a type is `Error`, or is built on it. */
export function isErrorLike(checker: Checker, type: Type): boolean {
  return alternatives(checker, type).every(member => extendsBuiltIn(checker, member, 'Error'));
}
