export type { Checker } from './checker';
export { classicChecker } from './classic-checker';
export type { CompilerNode, Signature, Type, TypeSymbol } from './handles';
export type { IndexSignature, WellKnownSymbol } from './member-questions';
export { nativeChecker } from './native-checker';
export type { SymbolTrait } from './symbol-questions';
export type { TypeKind } from './type-kind';
export type { KeywordType, TupleElement } from './type-questions';
