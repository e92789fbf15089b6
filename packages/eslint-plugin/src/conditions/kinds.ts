import { type Checker, type Type, type TypeKind, unionMembers } from '@typeward/type-utils';

/** `any`, `unknown`, and a type that the compiler could not work out. */
export const OPEN_KINDS: readonly TypeKind[] = ['any', 'error', 'unknown'];

/** Whether a type, or a member of its union, is of one of these kinds. Constraints are not looked at. */
export function includesKind(checker: Checker, type: Type, kinds: readonly TypeKind[]): boolean {
  return unionMembers(checker, type).some(member => kinds.includes(checker.kindOf(member)));
}

/** The constraint of a generic, or else the type itself. */
export function constrained(checker: Checker, type: Type): Type {
  return checker.constraintOf(type) ?? type;
}

/** The members of an intersection, or the type itself. */
export function intersectionMembers(checker: Checker, type: Type): readonly Type[] {
  return checker.kindOf(type) === 'intersection' ? checker.membersOf(type) : [type];
}

/** Whether every value of a type is a string, branded or not. */
export function isText(checker: Checker, type: Type): boolean {
  return unionMembers(checker, constrained(checker, type)).every(member =>
    intersectionMembers(checker, member).some(part => checker.kindOf(part) === 'string'),
  );
}

/** An enum of one member, or one member of an enum. */
export function isEnumValue(checker: Checker, type: Type): boolean {
  const kind = checker.kindOf(type);
  const symbol = kind === 'string' || kind === 'number' ? checker.symbolOf(type) : undefined;
  return !!symbol && (checker.symbolIs(symbol, 'enum-member') || checker.symbolIs(symbol, 'enum'));
}
