import { alternatives, type Checker, isNullish, type Type } from '@typeward/type-utils';
import { intersectionMembers, isEnumValue, OPEN_KINDS } from '../../conditions/kinds';

/** What a value that is used as a condition is. Each has a message, and most have an option that allows them. */
export type Category =
  | 'Any'
  | 'Enum'
  | 'NullableBoolean'
  | 'NullableEnum'
  | 'NullableNumber'
  | 'NullableObject'
  | 'NullableString'
  | 'Nullish'
  | 'Number'
  | 'Object'
  | 'Other'
  | 'String';

type Sort = 'any' | 'boolean' | 'number' | 'object' | 'string';

function sortOf(checker: Checker, type: Type): Sort {
  const kind = checker.kindOf(type);
  if (kind === 'type-parameter') return 'any';
  if (kind === 'string' || kind === 'number') return kind;
  if (kind === 'bigint') return 'number';
  return intersectionMembers(checker, type).some(part => checker.kindOf(part) === 'boolean') ? 'boolean' : 'object';
}

/**
 * The category of a condition that has one of these types, or `undefined` for a boolean. `allowedAs` is a second category
 * whose option allows it too: in `'a' | null`, nothing but `null` is falsy, so it is no worse than a string.
 */
export function categorize(
  checker: Checker,
  types: readonly Type[],
): { category: Category; allowedAs?: Category } | undefined {
  if (types.length === 0) return { category: 'Other' };
  const members = types.flatMap(type => alternatives(checker, type)).filter(type => checker.kindOf(type) !== 'never');
  if (members.some(type => OPEN_KINDS.includes(checker.kindOf(type)))) return { category: 'Any' };
  const present = members.filter(type => !isNullish(checker, type));
  const isNullable = present.length < members.length;
  const [sort, ...others] = new Set(present.map(type => sortOf(checker, type)));
  if (!sort) return isNullable ? { category: 'Nullish' } : undefined;
  const isScalar = [sort, ...others].every(each => each === 'string' || each === 'number');
  if (isScalar && present.some(type => isEnumValue(checker, type))) {
    return { category: isNullable ? 'NullableEnum' : 'Enum' };
  }
  if (others.length > 0) return { category: 'Other' };
  if (sort === 'any') return { category: isNullable ? 'Other' : 'Any' };
  if (sort === 'object') return { category: isNullable ? 'NullableObject' : 'Object' };
  const areTruthy = present.every(type => checker.kindOf(type) !== 'bigint' && !!checker.literalValue(type));
  if (sort === 'boolean') return isNullable && !areTruthy ? { category: 'NullableBoolean' } : undefined;
  const plain = sort === 'string' ? 'String' : 'Number';
  if (!isNullable) return { category: plain };
  return areTruthy ? { category: 'Other', allowedAs: plain } : { category: `Nullable${plain}` };
}
