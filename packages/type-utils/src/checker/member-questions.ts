import type * as native from '@typescript/native/sync';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import { classicDeclarationLacks, nativeDeclarationLacks } from './generic-members';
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
  /** Whether a property is keyed by a name that `nameOf` gives, by a unique symbol, or by a `#private` name. */
  keyKind(property: TypeSymbol): 'name' | 'symbol' | 'private';
}

/**
 * Looks up the type of `Symbol[name]` once. Any `const iterator = Symbol()` has the same name, so only the type tells
 * the real one.
 */
function wellKnownKeys<T>(
  globalSymbol: () => T | undefined,
  member: (type: T, name: string) => T | undefined,
): (name: WellKnownSymbol) => T | undefined {
  const keys = new Map<WellKnownSymbol, T | undefined>();
  return name => {
    if (!keys.has(name)) {
      const holder = globalSymbol();
      keys.set(name, holder && member(holder, name));
    }
    return keys.get(name);
  };
}

/** Both compilers use `__@` and `__#`. A name that really starts with two underscores is escaped with a third. */
function keyKind({ escapedName }: { escapedName: unknown }): ReturnType<MemberQuestions['keyKind']> {
  const name = String(escapedName);
  if (name.startsWith('__@')) return 'symbol';
  return name.startsWith('__#') ? 'private' : 'name';
}

export function classicMemberQuestions(engine: Classic): OnClassic<MemberQuestions> {
  const { checker, compiler } = engine;
  const lacks = classicDeclarationLacks(engine);
  const typeOf = (symbol: ts.Symbol | undefined): ts.Type | undefined => symbol && checker.getTypeOfSymbol(symbol);
  const wellKnownKey = wellKnownKeys(
    () => typeOf(checker.resolveName('Symbol', undefined, compiler.SymbolFlags.Value, false)),
    (type, name) => typeOf(checker.getPropertyOfType(type, name)),
  );
  function propertyForKey(type: ts.Type, key: ts.Type | undefined): ts.Symbol | undefined {
    if (key?.isStringLiteral() || key?.isNumberLiteral()) return checker.getPropertyOfType(type, String(key.value));
    if (!key || !(key.flags & compiler.TypeFlags.UniqueESSymbol)) return undefined;
    const { escapedName } = key as ts.UniqueESSymbolType;
    return checker.getPropertiesOfType(type).find(property => property.escapedName === escapedName);
  }
  return {
    properties: type => checker.getPropertiesOfType(type),
    property: (type, name) =>
      lacks(type, `.${name}`, declared => !!checker.getPropertyOfType(declared, name))
        ? undefined
        : checker.getPropertyOfType(type, name),
    propertyForKey,
    wellKnownProperty: (type, name) =>
      lacks(type, name, declared => !!propertyForKey(declared, wellKnownKey(name)))
        ? undefined
        : propertyForKey(type, wellKnownKey(name)),
    indexSignatures: type =>
      checker
        .getIndexInfosOfType(type)
        .map(info => ({ key: info.keyType, value: info.type, isReadonly: info.isReadonly })),
    keyKind,
  };
}

export function nativeMemberQuestions({ checker, compiler }: Native): OnNative<MemberQuestions> {
  const lacks = nativeDeclarationLacks();
  const typeOf = (symbol: native.Symbol | undefined): native.Type | undefined =>
    symbol && checker.getTypeOfSymbol(symbol);
  const wellKnownKey = wellKnownKeys(
    () => typeOf(checker.resolveName('Symbol', compiler.SymbolFlags.Value)),
    (type, name) => typeOf(checker.getPropertyOfType(type, name)),
  );
  function propertyForKey(type: native.Type, key: native.Type | undefined): native.Symbol | undefined {
    if (key?.isStringLiteralType() || key?.isNumberLiteralType())
      return checker.getPropertyOfType(type, String(key.value));
    if (!key?.isUniqueESSymbolType()) return undefined;
    return type.getProperties().find(property => property.escapedName === key.escapedName);
  }
  return {
    properties: type => type.getProperties(),
    property: (type, name) =>
      lacks(type, `.${name}`, declared => !!checker.getPropertyOfType(declared, name))
        ? undefined
        : checker.getPropertyOfType(type, name),
    propertyForKey,
    wellKnownProperty: (type, name) =>
      lacks(type, name, declared => !!propertyForKey(declared, wellKnownKey(name)))
        ? undefined
        : propertyForKey(type, wellKnownKey(name)),
    indexSignatures: type =>
      checker
        .getIndexInfosOfType(type)
        .map(info => ({ key: info.keyType, value: info.valueType, isReadonly: info.isReadonly })),
    keyKind,
  };
}
