/* What the types alone say about each kind of check. `undefined` means that the check is needed. */
import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, isNullish, truthiness, type Type, type TypeKind } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { memberChainOf } from '../../ast/member-chains';
import { constrained, includesKind, OPEN_KINDS } from '../../conditions/kinds';

export function truthVerdict(
  checker: Checker,
  type: Type,
  isNegated = false,
): 'alwaysFalsy' | 'alwaysTruthy' | 'never' | undefined {
  const { canBeTruthy, canBeFalsy } = truthiness(checker, type);
  if (canBeTruthy === canBeFalsy) return canBeTruthy ? undefined : 'never';
  return canBeTruthy === isNegated ? 'alwaysFalsy' : 'alwaysTruthy';
}

export function nullishVerdict(checker: Checker, type: Type): 'alwaysNullish' | 'never' | 'neverNullish' | undefined {
  if (checker.kindOf(constrained(checker, type)) === 'never') return 'never';
  if (!canBeNullish(checker, type)) return 'neverNullish';
  // A function that is typed as giving `void` may give anything.
  const isAbsent = (member: Type): boolean => isNullish(checker, member) && checker.kindOf(member) !== 'void';
  return alternatives(checker, type).every(isAbsent) ? 'alwaysNullish' : undefined;
}

function canBeNullish(checker: Checker, type: Type): boolean {
  const kinds: TypeKind[] = [...OPEN_KINDS, 'null', 'undefined', 'void', 'type-parameter', 'deferred'];
  return alternatives(checker, type).some(member => kinds.includes(checker.kindOf(member)));
}

function isSingleValue(checker: Checker, type: Type): boolean {
  const kind = checker.kindOf(type);
  return kind === 'null' || kind === 'undefined' || checker.literalValue(type) !== undefined;
}

export function comparisonVerdict(
  checker: Checker,
  operands: readonly Type[],
  operator: string,
): 'comparisonBetweenLiteralTypes' | 'noOverlapBooleanExpression' | undefined {
  const sides = operands.map(type => constrained(checker, type));
  if (sides.every(type => isSingleValue(checker, type))) return 'comparisonBetweenLiteralTypes';
  const isLoose = operator === '==' || operator === '!=';
  const lacksOverlap = sides.some((type, index) => {
    const kind = checker.kindOf(type);
    const other = sides[1 - index];
    if (!other || (kind !== 'null' && kind !== 'undefined')) return false;
    const equals: TypeKind[] = isLoose ? ['null', 'undefined', 'void'] : kind === 'null' ? [kind] : [kind, 'void'];
    return !includesKind(checker, other, [...OPEN_KINDS, 'type-parameter', 'deferred', ...equals]);
  });
  return lacksOverlap && checker.hasFlag('strictNullChecks') ? 'noOverlapBooleanExpression' : undefined;
}

/** Whether what stands before a `?.` can be nullish by itself, and not just because an earlier `?.` cut the chain short. */
export function canBeNullishItself(types: TypeServices, node: TSESTree.Node, type: Type): boolean {
  const { checker } = types;
  if (!canBeNullish(checker, type)) return false;
  if (includesKind(checker, type, OPEN_KINDS) || !memberChainOf(node).links.some(link => link.optional)) return true;
  const present = (holder: TSESTree.Node): Type[] =>
    alternatives(checker, types.typeAt(holder)).filter(member => !isNullish(checker, member));
  if (node.type === 'CallExpression') {
    const signatures = present(node.callee).flatMap(callee => checker.callSignatures(callee));
    return signatures.length === 0 || signatures.some(each => canBeNullish(checker, checker.returnType(each)));
  }
  if (node.type !== 'MemberExpression' || node.computed) return true;
  return present(node.object).some(holder => {
    const object = checker.apparentType(holder);
    const { property: name } = node;
    const property = name.type === 'Identifier' ? checker.property(object, name.name) : types.symbolAt(name);
    if (property)
      return checker.symbolIs(property, 'optional') || canBeNullish(checker, checker.typeOfSymbol(property));
    const values = checker.indexSignatures(object).map(({ value }) => value);
    if (values.length === 0 || checker.hasFlag('noUncheckedIndexedAccess')) return true;
    return values.some(value => canBeNullish(checker, value));
  });
}

/** Whether a guard for `guarded` can tell nothing new about a value. A mere subtype may be tested for more than its type. */
export function isAlreadyOfType(checker: Checker, value: Type, guarded: Type): boolean {
  const type = constrained(checker, value);
  if (includesKind(checker, type, OPEN_KINDS) || !checker.isAssignable(type, guarded)) return false;
  return checker.kindOf(guarded) === 'union' || checker.isAssignable(guarded, type);
}
