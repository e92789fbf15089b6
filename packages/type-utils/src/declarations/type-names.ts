import type { Checker, Type, TypeSymbol } from '../checker';

/** The symbols that name a type: its alias, then its class, interface or enum. A class does not name `typeof` itself. */
export function namesOfType(checker: Checker, type: Type): TypeSymbol[] {
  const isNamed = checker.kindOf(type) !== 'type-parameter' && !checker.isAnonymous(type);
  const symbol = isNamed ? checker.symbolOf(type) : undefined;
  // The symbol of a `unique symbol` is its constant.
  const isType = symbol && checker.kindOf(type) !== 'symbol';
  return [checker.aliasOf(type), isType ? symbol : undefined].filter(name => name !== undefined);
}

/** The name of a symbol, and for a default export also the name that it was written with. */
export function namesOfSymbol(checker: Checker, symbol: TypeSymbol): string[] {
  const name = checker.nameOf(symbol);
  if (name !== 'default') return [name];
  return [...checker.declarationsOf(symbol).flatMap(declaration => declaration.name ?? []), name];
}

/** The classes, interfaces, enums, namespaces, aliases and variables that declare a symbol as their member. */
export function ownersOf(checker: Checker, symbol: TypeSymbol): TypeSymbol[] {
  const owners = checker.declarationsOf(symbol).flatMap(({ owner }) => (owner && checker.symbolAt(owner)) ?? []);
  return [...new Set(owners)];
}

/** The keyword for a type, or for its literal: `string` for `'stop'`. */
export function keywordOf(checker: Checker, type: Type): string | undefined {
  const kind = checker.kindOf(type);
  switch (kind) {
    case 'non-primitive':
      return 'object';
    case 'object':
    case 'union':
    case 'intersection':
    case 'type-parameter':
    case 'deferred':
    case 'error':
      return undefined;
    default:
      return kind;
  }
}
