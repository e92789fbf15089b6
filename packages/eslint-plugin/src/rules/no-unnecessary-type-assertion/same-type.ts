import {
  type Checker,
  isAny,
  perType,
  type Signature,
  type Type,
  type TypeSymbol,
  unionMembers,
} from '@typeward/type-utils';

/** Deeper than this, a difference is left to assignability. It also ends the walk over a type that grows. */
const DEPTH = 3;

/** Whether `any` is a type, a member or an argument of it, or in one of its signatures. */
export const containsAny = perType((checker, root): boolean => {
  const depths = new Map([[root, 0]]);
  for (const [type, depth] of depths) {
    if (isAny(checker, type)) return true;
    if (depth > DEPTH) continue;
    const mayBeCalled = ['object', 'type-parameter', 'deferred'].includes(checker.kindOf(type));
    const called = mayBeCalled ? checker.callSignatures(type).flatMap(one => typesIn(checker, one)) : [];
    for (const part of [...checker.membersOf(type), ...argumentsOf(checker, type), ...called])
      if (!depths.has(part)) depths.set(part, depth + 1);
  }
  return false;
});

/** Whether two types are one, or are spelled apart and hold the same. */
export function isSameType(checker: Checker, one: Type, other: Type): boolean {
  if (one === other) return true;
  const kinds = [one, other].map(type => checker.kindOf(type));
  if (
    kinds[0] === 'non-primitive' ||
    !kinds.every(kind => ['object', 'non-primitive', 'union', 'intersection'].includes(kind))
  )
    return false;
  const isGeneric = (type: Type): boolean =>
    checker.membersOf(type).some(part => checker.kindOf(part) === 'type-parameter');
  if (kinds.includes('intersection') && (kinds[0] !== 'intersection' || isGeneric(one) || isGeneric(other)))
    return false;
  if (
    [one, other].some(
      type =>
        unionMembers(checker, type).every(member => !/^(?:object|intersection)$/.test(checker.kindOf(member))) &&
        kinds.includes('union'),
    )
  )
    return hasSameMembers(checker, one, other);
  const [own, others] = [argumentsOf(checker, one), argumentsOf(checker, other)];
  return (
    own.length === others.length &&
    own.every((argument, index) => argument === others[index]) &&
    !containsAny(checker, one) &&
    !containsAny(checker, other) &&
    checker.isAssignable(one, other) &&
    checker.isAssignable(other, one) &&
    hasSameShape(checker, one, other, 0)
  );
}

/** Whether a plain method stands in for a generic one. The compiler lets that pass for overloads, without a real check. */
export function lacksGenerics(checker: Checker, given: Type, expected: Type): boolean {
  const isGeneric = (member: TypeSymbol | undefined): boolean =>
    !!member && checker.callSignatures(checker.typeOfSymbol(member)).some(one => checker.arity(one).typeParameters > 0);
  return checker
    .properties(given)
    .some(member => isGeneric(checker.property(expected, checker.nameOf(member))) && !isGeneric(member));
}

/** An alias, or the `undefined` of an optional property, makes a second union of the same members. */
function hasSameMembers(checker: Checker, one: Type, other: Type): boolean {
  const keys = (type: Type): Set<unknown> =>
    new Set(unionMembers(checker, type).map(member => (checker.kindOf(member) === 'undefined' ? undefined : member)));
  const [own, others] = [keys(one), keys(other)];
  return own.size === others.size && [...own].every(member => others.has(member));
}

/** What mutual assignability overlooks: `any`, `readonly`, optional members and index signatures. */
function hasSameShape(checker: Checker, first: Type, second: Type, depth: number): boolean {
  if (first === second || depth > DEPTH) return true;
  if (isAny(checker, first) || isAny(checker, second)) return false;
  const [one, other] = [checker.withoutNullish(first), checker.withoutNullish(second)];
  if (one === other) return true;
  const allSame = (own: readonly Type[], others: readonly Type[]): boolean =>
    own.length === others.length &&
    own.every((type, index) => hasSameShape(checker, type, others[index] ?? type, depth + 1));
  const generic = checker.genericOf(one);
  if (generic && generic === checker.genericOf(other))
    return allSame(checker.typeArguments(one), checker.typeArguments(other));
  const [members, counterparts] = [checker.properties(one), checker.properties(other)];
  const byName = new Map(counterparts.map(member => [checker.nameOf(member), member]));
  const called = (type: Type): Type[] => checker.callSignatures(type).flatMap(signature => typesIn(checker, signature));
  const generics = (type: Type): string =>
    checker
      .callSignatures(type)
      .map(signature => checker.arity(signature).typeParameters)
      .join();
  const indexed = (type: Type): Type[] => checker.indexSignatures(type).map(({ value }) => value);
  return (
    members.length === counterparts.length &&
    generics(one) === generics(other) &&
    allSame(indexed(one), indexed(other)) &&
    allSame(called(one), called(other)) &&
    members.every(member => {
      const counterpart = byName.get(checker.nameOf(member));
      return (
        counterpart !== undefined &&
        checker.isReadonlyProperty(one, member) === checker.isReadonlyProperty(other, counterpart) &&
        allSame([checker.typeOfSymbol(member)], [checker.typeOfSymbol(counterpart)])
      );
    })
  );
}

function argumentsOf(checker: Checker, type: Type): readonly Type[] {
  const filled = checker.aliasTypeArguments(type);
  if (filled.length > 0) return filled;
  const generic = checker.genericOf(type);
  // An instance may list its `this` type last.
  return generic ? checker.typeArguments(type).slice(0, checker.typeArguments(generic).length) : [];
}

function typesIn(checker: Checker, signature: Signature): Type[] {
  return [checker.returnType(signature), ...checker.parameters(signature).map(one => checker.typeOfSymbol(one))];
}
