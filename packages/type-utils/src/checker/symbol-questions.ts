import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type, TypeSymbol } from './handles';

const FLAG_OF_TRAIT = {
  alias: 'Alias',
  class: 'Class',
  interface: 'Interface',
  'type-alias': 'TypeAlias',
  enum: 'Enum',
  function: 'Function',
  variable: 'Variable',
  method: 'Method',
  property: 'Property',
  accessor: 'Accessor',
  namespace: 'Module',
  optional: 'Optional',
} as const;

/** A merged symbol has several. `alias` is an import or a re-export. */
export type SymbolTrait = keyof typeof FLAG_OF_TRAIT;

/** What a name stands for. */
export interface SymbolQuestions {
  /** The class, interface, enum, function or literal that a type comes from. */
  symbolOf(type: Type): TypeSymbol | undefined;
  /** The type alias that a type was written as, where the compiler kept it. */
  aliasOf(type: Type): TypeSymbol | undefined;
  nameOf(symbol: TypeSymbol): string;
  symbolIs(symbol: TypeSymbol, trait: SymbolTrait): boolean;
  /** Follows imports and re-exports to their end. Any other symbol gives itself. */
  resolveAlias(symbol: TypeSymbol): TypeSymbol;
  /** The type of a value. For a class, that is its constructor. */
  typeOfSymbol(symbol: TypeSymbol): Type;
  /** The type that a class, interface, enum or type alias declares. */
  declaredType(symbol: TypeSymbol): Type;
}

export function classicSymbolQuestions({ checker, compiler: { SymbolFlags } }: Classic): OnClassic<SymbolQuestions> {
  return {
    symbolOf: type => type.getSymbol(),
    aliasOf: type => type.aliasSymbol,
    nameOf: symbol => symbol.name,
    symbolIs: (symbol, trait) => (symbol.flags & SymbolFlags[FLAG_OF_TRAIT[trait]]) !== 0,
    resolveAlias: symbol => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol),
    typeOfSymbol: symbol => checker.getTypeOfSymbol(symbol),
    declaredType: symbol => checker.getDeclaredTypeOfSymbol(symbol),
  };
}

export function nativeSymbolQuestions({ checker, compiler: { SymbolFlags } }: Native): OnNative<SymbolQuestions> {
  return {
    symbolOf: type => type.getSymbol(),
    aliasOf: type => type.getAliasSymbol(),
    nameOf: symbol => symbol.name,
    symbolIs: (symbol, trait) => (symbol.flags & SymbolFlags[FLAG_OF_TRAIT[trait]]) !== 0,
    resolveAlias: symbol => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol),
    typeOfSymbol: symbol => checker.getTypeOfSymbol(symbol),
    declaredType: symbol => checker.getDeclaredTypeOfSymbol(symbol),
  };
}
