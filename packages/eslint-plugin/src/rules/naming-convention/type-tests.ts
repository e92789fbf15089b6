import {
  alternatives,
  type Checker,
  hasMembers,
  isNullish,
  perType,
  type Type,
  unionMembers,
} from '@typeward/type-utils';
import type { AllowList } from '../../options/allow-list';

export const TYPE_KEYWORDS = ['boolean', 'string', 'number', 'function', 'array'] as const;

export type TypeKeyword = (typeof TYPE_KEYWORDS)[number];

export function isTypeKeyword(value: unknown): value is TypeKeyword {
  return TYPE_KEYWORDS.some(keyword => keyword === value);
}

/** What a value can be when it is there: `boolean | undefined` is named as a boolean is. */
function presentAlternatives(checker: Checker, type: Type): Type[] {
  return alternatives(checker, type).filter(member => !isNullish(checker, member));
}

function isKeyword(checker: Checker, type: Type, keyword: TypeKeyword): boolean {
  if (keyword === 'function') return hasMembers(checker, type) && checker.callSignatures(type).length > 0;
  if (keyword === 'array') return checker.isArray(type) || checker.tupleElements(type) !== undefined;
  if (checker.kindOf(type) !== keyword) return false;
  const symbol = checker.symbolOf(type);
  return !symbol || !(checker.symbolIs(symbol, 'enum') || checker.symbolIs(symbol, 'enum-member'));
}

function keywordTest(keyword: TypeKeyword): (checker: Checker, type: Type) => boolean {
  return perType((checker, type) => {
    const members = presentAlternatives(checker, type);
    return members.length > 0 && members.every(member => isKeyword(checker, member, keyword));
  });
}

/** Whether all that a value can be, apart from `null` and `undefined`, fits a keyword of `types`. */
export const KEYWORD_TESTS = Object.fromEntries(
  TYPE_KEYWORDS.map(keyword => [keyword, keywordTest(keyword)]),
) as Readonly<Record<TypeKeyword, ReturnType<typeof keywordTest>>>;

/** Whether all that a value can be, apart from `null` and `undefined`, is a listed type or a subtype of one. */
export function isListedType(checker: Checker, type: Type, listed: AllowList): boolean {
  if (listed.isEmpty) return false;
  const others = listed.unmatchedTypes(type, { subtypes: true });
  return others.every(other => isNullish(checker, other)) && presentAlternatives(checker, type).length > 0;
}

/** Whether only the constraint of a type parameter could make a type fit these keywords. Call signatures show through one. */
export function isConstrainedAway(checker: Checker, type: Type, keywords: readonly unknown[]): boolean {
  const isGeneric = unionMembers(checker, type).some(member => checker.kindOf(member) === 'type-parameter');
  return isGeneric && !(keywords.includes('function') && KEYWORD_TESTS.function(checker, type));
}
