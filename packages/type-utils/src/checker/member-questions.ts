import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type, TypeSymbol } from './handles';

export interface IndexSignature {
  readonly key: Type;
  readonly value: Type;
  readonly isReadonly: boolean;
}

export type WellKnownSymbol = 'iterator' | 'asyncIterator' | 'dispose' | 'asyncDispose';

/** What a type holds. Inherited members count; a union has only the members that all of its parts have. */
export interface MemberQuestions {
  properties(type: Type): readonly TypeSymbol[];
  property(type: Type, name: string): TypeSymbol | undefined;
  /** The property that a computed key of this type names: a string or number literal, or a unique symbol. */
  propertyForKey(type: Type, key: Type): TypeSymbol | undefined;
  /** The property keyed by `Symbol.iterator` and its like. */
  wellKnownProperty(type: Type, name: WellKnownSymbol): TypeSymbol | undefined;
  indexSignatures(type: Type): readonly IndexSignature[];
}

/** Both compilers name the property of a unique symbol `__@name@id`. */
function findWellKnown<T extends { escapedName: unknown }>(all: readonly T[], name: WellKnownSymbol): T | undefined {
  return all.find(property => String(property.escapedName).startsWith(`__@${name}@`));
}

export function classicMemberQuestions({ checker, compiler }: Classic): OnClassic<MemberQuestions> {
  return {
    properties: type => checker.getPropertiesOfType(type),
    property: (type, name) => checker.getPropertyOfType(type, name),
    propertyForKey(type, key) {
      if (key.isStringLiteral() || key.isNumberLiteral()) return checker.getPropertyOfType(type, String(key.value));
      if (!(key.flags & compiler.TypeFlags.UniqueESSymbol)) return undefined;
      const { escapedName } = key as ts.UniqueESSymbolType;
      return checker.getPropertiesOfType(type).find(property => property.escapedName === escapedName);
    },
    wellKnownProperty: (type, name) => findWellKnown(checker.getPropertiesOfType(type), name),
    indexSignatures: type =>
      checker
        .getIndexInfosOfType(type)
        .map(info => ({ key: info.keyType, value: info.type, isReadonly: info.isReadonly })),
  };
}

export function nativeMemberQuestions({ checker }: Native): OnNative<MemberQuestions> {
  return {
    properties: type => type.getProperties(),
    property: (type, name) => checker.getPropertyOfType(type, name),
    propertyForKey(type, key) {
      if (key.isStringLiteralType() || key.isNumberLiteralType()) {
        return checker.getPropertyOfType(type, String(key.value));
      }
      if (!key.isUniqueESSymbolType()) return undefined;
      return type.getProperties().find(property => property.escapedName === key.escapedName);
    },
    wellKnownProperty: (type, name) => findWellKnown(type.getProperties(), name),
    indexSignatures: type =>
      checker
        .getIndexInfosOfType(type)
        .map(info => ({ key: info.keyType, value: info.valueType, isReadonly: info.isReadonly })),
  };
}
