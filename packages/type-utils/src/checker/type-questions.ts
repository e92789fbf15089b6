import type * as native from '@typescript/native/sync';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type } from './handles';
import { withSortedUnions } from './printed-types';
import { kindReader, type TypeKind } from './type-kind';

export interface TupleElement {
  readonly type: Type;
  /** A `rest` element has the type of each of its values; a `variadic` one (`...T`) has the type of the whole list. */
  readonly kind: 'required' | 'optional' | 'rest' | 'variadic';
}

export type KeywordType = 'any' | 'string' | 'number' | 'symbol' | 'undefined' | 'void' | 'never';

/** What a type is, and how it relates to others. */
export interface TypeQuestions {
  kindOf(type: Type): TypeKind;
  /** The members of a union or an intersection, in no fixed order; none for any other type. */
  membersOf(type: Type): readonly Type[];
  /** The value of a string, number, bigint or boolean literal type, or of an enum member. */
  literalValue(type: Type): string | number | bigint | boolean | undefined;
  /** What a generic type is known to extend; `undefined` if nothing bounds it. Any other type gives itself. */
  constraintOf(type: Type): Type | undefined;
  /** The type whose members a value has: the constraint of a generic, `String` for `string`. */
  apparentType(type: Type): Type;
  /** What `await` gives; `undefined` for a broken thenable. */
  awaitedType(type: Type): Type | undefined;
  /** What the class or interface behind a type `extends`, in terms of its own type parameters. */
  baseTypes(type: Type): readonly Type[];
  /** `T[]` or `readonly T[]`; neither a tuple nor a subclass. */
  isArray(type: Type): boolean;
  /** `undefined` for a type that is not a tuple. */
  tupleElements(type: Type): readonly TupleElement[] | undefined;
  /** A `readonly` array or tuple. */
  isReadonlyList(type: Type): boolean;
  isAssignable(source: Type, target: Type): boolean;
  keywordType(keyword: KeywordType): Type;
  literalType(value: string | number): Type;
  /** For messages only: the engines print some types differently. Unions are sorted. */
  printType(type: Type): string;
}

const KEYWORD_GETTER = {
  any: 'getAnyType',
  string: 'getStringType',
  number: 'getNumberType',
  symbol: 'getESSymbolType',
  undefined: 'getUndefinedType',
  void: 'getVoidType',
  never: 'getNeverType',
} as const;

function elementKind(flags: number, names: Record<'Optional' | 'Rest' | 'Variadic', number>): TupleElement['kind'] {
  if (flags & names.Optional) return 'optional';
  if (flags & names.Rest) return 'rest';
  return flags & names.Variadic ? 'variadic' : 'required';
}

export function classicTypeQuestions({ checker, compiler }: Classic): OnClassic<TypeQuestions> {
  const { TypeFlags, ObjectFlags, ElementFlags } = compiler;
  const targetOf = (type: ts.Type): ts.Type =>
    type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & ObjectFlags.Reference
      ? (type as ts.TypeReference).target
      : type;
  const mayBeGeneric = TypeFlags.Instantiable | TypeFlags.UnionOrIntersection;
  return {
    kindOf: kindReader(TypeFlags),
    membersOf: type => (type.isUnionOrIntersection() ? type.types : []),
    literalValue(type) {
      if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
      if (!type.isLiteral()) return undefined;
      const { value } = type;
      return typeof value === 'object' ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) : value;
    },
    constraintOf: type => (type.flags & mayBeGeneric ? checker.getBaseConstraintOfType(type) : type),
    apparentType: type => checker.getApparentType(type),
    awaitedType: type => checker.getAwaitedType(type),
    baseTypes: type => targetOf(type).getBaseTypes() ?? [],
    isArray: type => checker.isArrayType(type),
    tupleElements(type) {
      if (!checker.isTupleType(type)) return undefined;
      const types = checker.getTypeArguments(type as ts.TypeReference);
      return (type as ts.TupleTypeReference).target.elementFlags.map((flags, index) => ({
        type: types[index] ?? checker.getAnyType(),
        kind: elementKind(flags, ElementFlags),
      }));
    },
    isReadonlyList: type =>
      checker.isTupleType(type)
        ? (type as ts.TupleTypeReference).target.readonly
        : checker.isArrayType(type) && type.getSymbol()?.name === 'ReadonlyArray',
    isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
    keywordType: keyword => checker[KEYWORD_GETTER[keyword]](),
    literalType: value =>
      typeof value === 'string' ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value),
    printType: type =>
      withSortedUnions(
        checker.typeToString(
          type,
          undefined,
          compiler.TypeFormatFlags.NoTruncation |
            compiler.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
            compiler.TypeFormatFlags.AllowUniqueESSymbolType,
        ),
      ),
  };
}

export function nativeTypeQuestions({ checker, compiler }: Native): OnNative<TypeQuestions> {
  const { TypeFlags, ElementFlags } = compiler;
  const isArray = (type: native.Type): boolean => type.isTypeReference() && checker.isArrayType(type);
  const mayBeGeneric = TypeFlags.Instantiable | TypeFlags.UnionOrIntersection;
  return {
    kindOf: kindReader(TypeFlags),
    membersOf: type => (type.isUnionType() || type.isIntersectionType() ? type.getTypes() : []),
    literalValue: type => (type.isLiteralType() ? type.value : undefined),
    constraintOf: type => (type.flags & mayBeGeneric ? checker.getBaseConstraintOfType(type) : type),
    apparentType: type => checker.getApparentType(type),
    awaitedType: type => checker.getAwaitedType(type),
    baseTypes: type => (type.isTypeReference() ? type.getTarget() : type).getBaseTypes() ?? [],
    isArray,
    tupleElements(type) {
      if (!type.isTupleType()) return undefined;
      const types = checker.getTypeArguments(type);
      return type.getTarget().elementFlags.map((flags, index) => ({
        type: types[index] ?? checker.getAnyType(),
        kind: elementKind(flags, ElementFlags),
      }));
    },
    isReadonlyList: type =>
      type.isTupleType() ? type.getTarget().readonly : isArray(type) && type.getSymbol()?.name === 'ReadonlyArray',
    isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
    keywordType: keyword => checker[KEYWORD_GETTER[keyword]](),
    literalType: value =>
      typeof value === 'string' ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value),
    printType: type =>
      withSortedUnions(
        checker.typeToString(
          type,
          undefined,
          compiler.TypeFormatFlags.NoTruncation |
            compiler.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
            compiler.TypeFormatFlags.AllowUniqueESSymbolType,
        ),
      ),
  };
}
