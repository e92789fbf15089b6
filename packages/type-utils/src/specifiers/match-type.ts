import type { Type } from '../checker';
import type { ProjectTypes } from '../declarations/locations';
import { keywordOf, namesOfType, ownersOf } from '../declarations/type-names';
import { isNullish } from '../predicates/structure';
import { aliasesBehind, partsOfAlias, wantedAliasTypes } from './lost-aliases';
import { matchesSymbol, type Wanted } from './match-symbol';

export interface TypeMatchOptions {
  /** Whether a class or interface also matches through what it extends. Off by default. */
  readonly subtypes?: boolean | undefined;
}

/** Whether the type itself has a wanted name, whatever it is made of. */
export function hasWantedName(types: ProjectTypes, type: Type, wanted: readonly Wanted[]): boolean {
  const { checker } = types;
  const keyword = keywordOf(checker, type);
  const isWantedKeyword = ({ name, origin }: Wanted): boolean =>
    keyword !== undefined && (origin.from === 'lib' || origin.from === 'anywhere') && name.test(keyword);
  const symbols = namesOfType(checker, type).flatMap(symbol => {
    if (checker.symbolIs(symbol, 'type-alias')) return [...aliasesBehind(checker, symbol)];
    return checker.symbolIs(symbol, 'enum-member') ? [symbol, ...ownersOf(checker, symbol)] : [symbol];
  });
  return (
    wanted.some(isWantedKeyword) ||
    symbols.some(symbol => matchesSymbol(types, symbol, wanted)) ||
    (checker.kindOf(type) === 'object' && wantedAliasTypes(types, [type], wanted).includes(type))
  );
}

/** What a value of this type can be that is not wanted: nothing if the type matches, else some of its alternatives. */
export function unmatchedTypes(
  types: ProjectTypes,
  root: Type,
  wanted: readonly Wanted[],
  { subtypes = false }: TypeMatchOptions = {},
): readonly Type[] {
  const { checker } = types;
  const answers = new Map<Type, readonly Type[]>();
  const matches = (type: Type): boolean => unmatched(type).length === 0;

  function unmatched(type: Type): readonly Type[] {
    if (!answers.has(type)) {
      // A type that leads back to itself does not match for that reason.
      answers.set(type, [type]);
      answers.set(type, hasWantedName(types, type, wanted) ? [] : unmatchedParts(type));
    }
    return answers.get(type) ?? [];
  }

  function unmatchedParts(type: Type): readonly Type[] {
    switch (checker.kindOf(type)) {
      case 'union':
        return unmatchedMembers(type);
      case 'intersection':
        return checker.membersOf(type).some(matches) || holdsWantedAlias(type) ? [] : [type];
      case 'type-parameter':
      case 'deferred':
        return unmatched(checker.constraintOf(type) ?? type);
      case 'object':
        return subtypes && (checker.baseTypes(type).some(matches) || isCaseOfWantedUnion(type)) ? [] : [type];
      default:
        return [type];
    }
  }

  function unmatchedMembers(union: Type): readonly Type[] {
    const members = checker.membersOf(union);
    const nullish = members.filter(member => isNullish(checker, member));
    if (nullish.length > 0 && hasWantedName(types, checker.withoutNullish(union), wanted))
      return nullish.flatMap(unmatched);
    const covered = aliasesOfKind('union', members).flatMap(({ found, isWhole }) => (isWhole ? found : []));
    return members.filter(member => !covered.includes(member)).flatMap(unmatched);
  }

  function holdsWantedAlias(intersection: Type): boolean {
    return aliasesOfKind('intersection', checker.membersOf(intersection)).some(({ isWhole }) => isWhole);
  }

  /** Narrowing a union of object literals leaves a type that has no other name than the union's. */
  function isCaseOfWantedUnion(type: Type): boolean {
    const isNameless = checker.isAnonymous(type) && !checker.aliasOf(type);
    return isNameless && aliasesOfKind('union', [type]).some(({ found }) => found.length > 0);
  }

  function aliasesOfKind(kind: 'union' | 'intersection', parts: readonly Type[]): ReturnType<typeof partsOfAlias>[] {
    return wantedAliasTypes(types, parts, wanted)
      .filter(alias => checker.kindOf(alias) === kind)
      .map(alias => partsOfAlias(checker, alias, parts));
  }

  return unmatched(root);
}
