import { alternatives, perType, unionMembers, type Checker, type Type, type TypeKind } from '@typeward/type-utils';

const BRANDABLE = new Set<TypeKind>(['string', 'number', 'bigint', 'boolean']);

/** The kind of a type. A branded primitive, such as `string & { id: true }`, has the kind of its primitive. */
export function primitiveOf(checker: Checker, type: Type): TypeKind {
  const kind = checker.kindOf(type);
  if (kind !== 'intersection') return kind;
  return (
    checker
      .membersOf(type)
      .map(member => checker.kindOf(member))
      .find(part => BRANDABLE.has(part)) ?? kind
  );
}

/** The enums that a value of this type can be a member of. */
export const enumsIn = perType((checker, type): readonly Type[] => [
  ...new Set(unionMembers(checker, type).flatMap(member => checker.enumOf(member) ?? [])),
]);

/** Whether a value can be a number or a string that only the enums in a slot's type could take, without being theirs. */
export function isForeignTo(checker: Checker, value: Type, slot: Type): boolean {
  const enums = enumsIn(checker, checker.constraintOf(slot) ?? slot);
  if (enums.length === 0) return false;
  const others = alternatives(checker, slot).filter(member => !checker.enumOf(member));
  return alternatives(checker, value).some(member => {
    if (!['number', 'string'].includes(primitiveOf(checker, member))) return false;
    const parts = [member, ...checker.membersOf(member)];
    if (parts.some(part => enumsIn(checker, part).some(own => enums.includes(own)))) return false;
    return !others.some(other => checker.isAssignable(member, other));
  });
}
