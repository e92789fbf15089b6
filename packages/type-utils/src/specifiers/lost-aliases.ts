/*
 * The compiler keeps one alias on a type, the last that it was written with, and flattens unions and intersections. So
 * `Safe<T> & { abort(): void }` has no trace of `Safe`. These functions find such aliases again.
 */
import type { Checker, Type, TypeSymbol } from '../checker';
import type { ProjectTypes } from '../declarations/locations';
import { matchesSymbol, type Wanted } from './match-symbol';

/** An alias, and those that its declaration builds on: `Safe` for `type Job<T> = Safe<T> & Abortable`. */
export function aliasesBehind(checker: Checker, alias: TypeSymbol): Set<TypeSymbol> {
  const aliases = new Set([alias]);
  for (const known of aliases) {
    if (checker.isBuiltIn(known)) continue;
    for (const name of checker.declarationsOf(known).flatMap(({ node }) => checker.referencesOfAlias(node))) {
      const symbol = checker.symbolAt(name);
      const target = symbol && checker.resolveAlias(symbol);
      if (target && checker.symbolIs(target, 'type-alias')) aliases.add(target);
    }
  }
  return aliases;
}

/** The types of the wanted aliases that a package exports, or that are declared in the same file as one of the parts. */
export function wantedAliasTypes(types: ProjectTypes, parts: readonly Type[], wanted: readonly Wanted[]): Type[] {
  const { checker } = types;
  const reachable = wanted.filter(({ origin }) => origin.from !== 'lib');
  if (reachable.length === 0) return [];
  const isWanted = (text: string): boolean =>
    reachable.some(({ name }) => name.test(text) || name.qualified?.member === text);
  const beside = parts
    .flatMap(part => checker.aliasOf(part) ?? checker.symbolOf(part) ?? [])
    .flatMap(symbol => (checker.isBuiltIn(symbol) ? [] : checker.declarationsOf(symbol)))
    .flatMap(({ node }) => checker.aliasesBeside(node).filter(({ text }) => isWanted(text)))
    .flatMap(({ name }) => checker.symbolAt(name) ?? []);
  const exported = reachable.flatMap(({ name, origin }) => origin.exportsNamed?.(types, name.test) ?? []);
  return [...new Set([...beside, ...exported])]
    .filter(symbol => checker.symbolIs(symbol, 'type-alias') && matchesSymbol(types, symbol, reachable))
    .map(alias => checker.declaredType(alias));
}

/** Those of `parts` that fill a member of an alias's union or intersection, and whether every member is filled. */
export function partsOfAlias(
  checker: Checker,
  alias: Type,
  parts: readonly Type[],
): { found: Type[]; isWhole: boolean } {
  const isGeneric = checker.aliasTypeArguments(alias).length > 0;
  const fills = (part: Type, member: Type): boolean => {
    if (part === member) return true;
    const symbol = isGeneric && checker.kindOf(member) === 'object' ? checker.symbolOf(member) : undefined;
    return (
      symbol !== undefined && symbol === checker.symbolOf(part) && checker.aliasOf(member) === checker.aliasOf(part)
    );
  };
  const fillers = checker
    .membersOf(alias)
    .filter(member => checker.kindOf(member) !== 'type-parameter')
    .map(member => parts.filter(part => fills(part, member)));
  return { found: fillers.flat(), isWhole: fillers.length > 0 && fillers.every(({ length }) => length > 0) };
}
