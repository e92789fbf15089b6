import type { TypeSymbol } from '../checker';
import type { ProjectTypes } from '../declarations/locations';
import { namesOfSymbol, ownersOf } from '../declarations/type-names';
import { ANY_MEMBER, type NamePattern } from './names';
import type { Origin } from './origins';

/** One name of one specifier. */
export interface Wanted {
  readonly name: NamePattern;
  readonly origin: Origin;
}

/** The `Owner` of each `Owner.member` and `Owner.*` that covers a member of this name. */
export function wantedOwners(wanted: readonly Wanted[], member: string): Wanted[] {
  return wanted.flatMap(({ name: { qualified }, origin }) =>
    qualified && (qualified.member === member || qualified.member === ANY_MEMBER)
      ? { name: qualified.owner, origin }
      : [],
  );
}

/** Whether a symbol is wanted under the name that it is declared with. */
export function isDeclaredAs(types: ProjectTypes, symbol: TypeSymbol, wanted: readonly Wanted[]): boolean {
  const names = namesOfSymbol(types.checker, symbol);
  return wanted.some(({ name, origin }) => names.some(name.test) && origin.declares(types, symbol));
}

/** Whether a symbol is wanted under a name that it is exported with. */
export function isExportedAs(types: ProjectTypes, symbol: TypeSymbol, wanted: readonly Wanted[]): boolean {
  return wanted.some(({ name, origin }) => !name.qualified && origin.exports(types, symbol, name.test));
}

/** Whether a symbol is wanted as a member of what declares it. */
export function isMemberOfWanted(types: ProjectTypes, symbol: TypeSymbol, wanted: readonly Wanted[]): boolean {
  const owners = wantedOwners(wanted, types.checker.nameOf(symbol));
  return owners.length > 0 && ownersOf(types.checker, symbol).some(owner => matchesSymbol(types, owner, owners));
}

/** @param symbol Not an import or a re-export: see `resolveAlias`. */
export function matchesSymbol(types: ProjectTypes, symbol: TypeSymbol, wanted: readonly Wanted[]): boolean {
  return (
    isDeclaredAs(types, symbol, wanted) ||
    isMemberOfWanted(types, symbol, wanted) ||
    isExportedAs(types, symbol, wanted)
  );
}
