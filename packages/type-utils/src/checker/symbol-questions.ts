import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type, TypeSymbol } from './handles';
import {
  classicMutabilityQuestions,
  type MutabilityQuestions,
  nativeMutabilityQuestions,
} from './mutability-questions';

const FLAG_OF_TRAIT = {
  alias: 'Alias',
  class: 'Class',
  interface: 'Interface',
  'type-alias': 'TypeAlias',
  enum: 'Enum',
  'enum-member': 'EnumMember',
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
export interface SymbolQuestions extends MutabilityQuestions {
  /** The class, interface, enum, function or literal that a type comes from. */
  symbolOf(type: Type): TypeSymbol | undefined;
  /** The type alias that a type was written as, where the compiler kept it. */
  aliasOf(type: Type): TypeSymbol | undefined;
  /** A type without a declared name: a literal, a function type, or the `typeof` a class, enum, function or namespace. */
  isAnonymous(type: Type): boolean;
  /** The type without `null` and `undefined`. That gives `Alias | undefined` its alias back. */
  withoutNullish(type: Type): Type;
  nameOf(symbol: TypeSymbol): string;
  symbolIs(symbol: TypeSymbol, trait: SymbolTrait): boolean;
  /** Follows imports and re-exports to their end. Any other symbol gives itself. */
  resolveAlias(symbol: TypeSymbol): TypeSymbol;
  /** The type of a value. For a class, that is its constructor. */
  typeOfSymbol(symbol: TypeSymbol): Type;
  /** The type that a class, interface, enum or type alias declares. */
  declaredType(symbol: TypeSymbol): Type;
}

export function classicSymbolQuestions(engine: Classic): OnClassic<SymbolQuestions> {
  const { checker } = engine;
  const { SymbolFlags, TypeFlags, ObjectFlags } = engine.compiler;
  return {
    ...classicMutabilityQuestions(engine),
    isAnonymous: type =>
      (type.flags & TypeFlags.Object) !== 0 &&
      ((type as ts.ObjectType).objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Mapped)) !== 0,
    withoutNullish: type => checker.getNonNullableType(type),
    symbolOf: type => type.getSymbol(),
    aliasOf: type => type.aliasSymbol,
    nameOf: symbol => symbol.name,
    symbolIs: (symbol, trait) => (symbol.flags & SymbolFlags[FLAG_OF_TRAIT[trait]]) !== 0,
    resolveAlias: symbol => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol),
    typeOfSymbol: symbol => checker.getTypeOfSymbol(symbol),
    declaredType: symbol => checker.getDeclaredTypeOfSymbol(symbol),
  };
}

export function nativeSymbolQuestions(engine: Native): OnNative<SymbolQuestions> {
  const { checker } = engine;
  const { SymbolFlags, ObjectFlags } = engine.compiler;
  return {
    ...nativeMutabilityQuestions(engine),
    isAnonymous: type => type.isObjectType() && (type.objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Mapped)) !== 0,
    withoutNullish: type => checker.getNonNullableType(type),
    symbolOf: type => type.getSymbol(),
    aliasOf: type => type.getAliasSymbol(),
    nameOf: symbol => symbol.name,
    symbolIs: (symbol, trait) => (symbol.flags & SymbolFlags[FLAG_OF_TRAIT[trait]]) !== 0,
    resolveAlias: symbol => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol),
    typeOfSymbol: symbol => checker.getTypeOfSymbol(symbol),
    declaredType: symbol => checker.getDeclaredTypeOfSymbol(symbol),
  };
}
