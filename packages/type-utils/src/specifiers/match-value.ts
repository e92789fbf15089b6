import type { Checker, CompilerNode, Type, TypeSymbol } from '../checker';
import type { Access } from '../checker/reference-questions';
import type { ProjectTypes } from '../declarations/locations';
import { ownersOf } from '../declarations/type-names';
import { alternatives, isNullish, someSupertype } from '../predicates/structure';
import { isDeclaredAs, isExportedAs, isMemberOfWanted, type Wanted, wantedOwners } from './match-symbol';
import { hasWantedName, unmatchedTypes } from './match-type';
import { ANY_MEMBER } from './names';

type MemberAccess = Extract<Access, { kind: 'member' }>;

/** The constants that have been followed to get here, which broken code can make a circle of. */
type Trail = readonly TypeSymbol[];

/** Whether an expression refers to a wanted value. */
export function matchesReference(
  types: ProjectTypes,
  node: CompilerNode,
  wanted: readonly Wanted[],
  trail: Trail = [],
): boolean {
  const access = wanted.length > 0 ? types.checker.accessAt(node) : undefined;
  if (!access) return false;
  if (access.kind === 'member') return matchesMember(types, access, wanted, trail);
  const symbol = types.checker.symbolAt(access.name);
  return symbol !== undefined && matchesValueSymbol(types, symbol, wanted, trail);
}

/** Whether a function is wanted by the name of its interface or alias. */
export function matchesCallableType(types: ProjectTypes, type: Type, wanted: readonly Wanted[]): boolean {
  const { checker } = types;
  // `Owner.*` lists the values in a namespace, not every function that has one of its types.
  const named = wanted.filter(({ name }) => name.qualified?.member !== ANY_MEMBER);
  const present = presentAlternatives(checker, type);
  return (
    present.length > 0 &&
    present.every(member => checker.callSignatures(member).length + checker.constructSignatures(member).length > 0) &&
    unmatchedTypes(types, type, named).every(member => isNullish(checker, member))
  );
}

export function matchesValueSymbol(
  types: ProjectTypes,
  written: TypeSymbol,
  wanted: readonly Wanted[],
  trail: Trail = [],
): boolean {
  const { checker } = types;
  const symbol = checker.resolveAlias(written);
  if (trail.includes(symbol)) return false;
  const source = renamedValue(checker, symbol);
  return (
    (isDeclaredAs(types, symbol, wanted) && !borrowsName(checker, symbol) && !isLocalName(checker, symbol, source)) ||
    isMemberOfWanted(types, symbol, wanted) ||
    isExportedAs(types, symbol, wanted) ||
    (source !== undefined && matchesReference(types, source, wanted, [...trail, symbol]))
  );
}

function renamedValue(checker: Checker, symbol: TypeSymbol): CompilerNode | undefined {
  if (!checker.symbolIs(symbol, 'variable') || checker.isBuiltIn(symbol)) return undefined;
  return checker.declarationsOf(symbol).flatMap(({ node }) => checker.renamedBy(node) ?? [])[0];
}

/** `const ping = upload` makes no `ping`, any more than `import { upload as ping }` does, unless it is exported. */
function isLocalName(checker: Checker, symbol: TypeSymbol, source: CompilerNode | undefined): boolean {
  const access = source && checker.accessAt(source);
  if (!access || ownersOf(checker, symbol).length > 0) return false;
  if (access.kind === 'variable') return true;
  // What an index signature or a mapped type gives has no declaration that a specifier could name instead.
  return presentAlternatives(checker, checker.typeAt(access.typed)).some(holder => {
    const member = memberOf(checker, holder, keyOf(checker, access));
    return member !== undefined && checker.declarationsOf(member).length > 0;
  });
}

/**
 * A member of a class or interface that is declared as `f: typeof f` takes the signature of `f` and does something else,
 * as a test context's `test` does. The plain name means the function.
 */
function borrowsName(checker: Checker, symbol: TypeSymbol): boolean {
  const model = checker.symbolIs(symbol, 'property') ? checker.symbolOf(checker.typeOfSymbol(symbol)) : undefined;
  return (
    model !== undefined &&
    checker.symbolIs(model, 'function') &&
    checker.nameOf(model) === checker.nameOf(symbol) &&
    ownersOf(checker, symbol).some(owner => checker.symbolIs(owner, 'class') || checker.symbolIs(owner, 'interface'))
  );
}

function matchesMember(types: ProjectTypes, access: MemberAccess, wanted: readonly Wanted[], trail: Trail): boolean {
  const { checker } = types;
  const key = keyOf(checker, access);
  if (key === undefined) return false;
  const owners = wantedOwners(wanted, key);
  if (access.object && matchesReference(types, access.object, owners, trail)) return true;

  const objectType = checker.typeAt(access.typed);
  const holders = presentAlternatives(checker, objectType);
  const isWantedUnion = holders.length > 1 && owners.length > 0;
  if (isWantedUnion && hasWantedName(types, checker.withoutNullish(objectType), owners)) return true;
  const matchesIn = (holder: Type): boolean => {
    // A `#private` member can be looked up only from the place that names it.
    const member = access.name && key.startsWith('#') ? checker.symbolAt(access.name) : memberOf(checker, holder, key);
    const hasMember = (type: Type): boolean => {
      const inherited = memberOf(checker, type, key);
      return member && inherited ? checker.shareDeclaration(member, inherited) : member === inherited;
    };
    const isOwner = (type: Type): boolean => hasMember(type) && unmatchedTypes(types, type, owners).length === 0;
    if (owners.length > 0 && someSupertype(checker, holder, isOwner)) return true;
    if (member) return matchesValueSymbol(types, member, wanted, trail);
    return wanted.some(({ name, origin }) => origin.from === 'anywhere' && name.test(key));
  };
  return holders.length > 0 && holders.every(matchesIn);
}

function presentAlternatives(checker: Checker, type: Type): Type[] {
  return alternatives(checker, type).filter(member => !isNullish(checker, member));
}

function keyOf(checker: Checker, { key }: MemberAccess): string | undefined {
  return typeof key === 'string' ? key : checker.literalValue(checker.typeAt(key))?.toString();
}

function memberOf(checker: Checker, holder: Type, key: string | undefined): TypeSymbol | undefined {
  return key === undefined ? undefined : checker.property(checker.apparentType(holder), key);
}
