import { createRequire } from 'node:module';
import type * as apiUtils from 'ts-api-utils';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type, TypeSymbol } from './handles';

/** What can be written to. */
export interface MutabilityQuestions {
  /** Whether assigning to this property of an object type is an error. */
  isReadonlyProperty(type: Type, property: TypeSymbol): boolean;
  /** Whether it was written as a method, which a mapped type such as `Pick` hides from `symbolIs`. */
  isDeclaredAsMethod(property: TypeSymbol): boolean;
  /** `private` is a `#name`. */
  keyKindOf(property: TypeSymbol): 'name' | 'symbol' | 'private';
  /** The two results, as they are written, of a conditional type that waits for a type argument; else none. */
  branchesOf(type: Type): readonly Type[];
}

/** Both compilers prefix the keys that are not strings. */
function keyKindOf({ escapedName }: { escapedName: unknown }): ReturnType<MutabilityQuestions['keyKindOf']> {
  const key = String(escapedName);
  if (key.startsWith('__@')) return 'symbol';
  return key.startsWith('__#') ? 'private' : 'name';
}

let loaded: typeof apiUtils | undefined;

export function classicMutabilityQuestions({ checker, compiler }: Classic): OnClassic<MutabilityQuestions> {
  /** The library reads the modifiers of a mapped type only from that type, not from an interface that extends it. */
  function declaringType(type: ts.Type, property: ts.Symbol): ts.Type {
    const target = (type as Partial<ts.TypeReference>).target ?? type;
    const parents = type.isIntersection() ? type.types : (target.getBaseTypes() ?? []);
    const find = (holder: ts.Type): ts.Symbol | undefined =>
      holder.getProperties().find(({ escapedName }) => escapedName === property.escapedName);
    const isOwn = !type.isIntersection() && type.getSymbol()?.members?.has(property.escapedName);
    const parent = isOwn ? undefined : parents.find(find);
    return parent ? declaringType(parent, property) : type;
  }

  /** `{ [K in keyof T as …]: … }` keeps the modifiers of `T`, where the library looks for the new name. */
  function keepsReadonlyUnderNewKey(type: ts.Type, property: ts.Symbol): boolean {
    const [mapping] = type.getSymbol()?.declarations ?? [];
    if (!mapping || !compiler.isMappedTypeNode(mapping) || !mapping.nameType || mapping.readonlyToken) return false;
    const sources = checker.getRootSymbols(property).filter(({ name }) => name !== property.name);
    return sources.some(({ declarations }) =>
      declarations?.some(at => compiler.getCombinedModifierFlags(at) & compiler.ModifierFlags.Readonly),
    );
  }

  return {
    isReadonlyProperty(type, property) {
      // It loads `typescript`, and throws if that is TypeScript 7.
      loaded ??= createRequire(__filename)('ts-api-utils') as typeof apiUtils;
      const holder = declaringType(type, property);
      return (
        loaded.isPropertyReadonlyInType(holder, property.escapedName, checker) ||
        keepsReadonlyUnderNewKey(holder, property)
      );
    },
    isDeclaredAsMethod: ({ declarations = [] }) =>
      declarations.some(at => compiler.isMethodDeclaration(at) || compiler.isMethodSignature(at)),
    keyKindOf,
    branchesOf(type) {
      const node = type.flags & compiler.TypeFlags.Conditional ? (type as ts.ConditionalType).root.node : undefined;
      return node ? [node.trueType, node.falseType].map(branch => checker.getTypeFromTypeNode(branch)) : [];
    },
  };
}

export function nativeMutabilityQuestions({
  checker,
  compiler: { SyntaxKind },
}: Native): OnNative<MutabilityQuestions> {
  return {
    isReadonlyProperty: (_type, property) => checker.isReadonlySymbol(property),
    isDeclaredAsMethod: ({ declarations }) =>
      declarations.some(({ kind }) => kind === SyntaxKind.MethodDeclaration || kind === SyntaxKind.MethodSignature),
    keyKindOf,
    branchesOf(type) {
      const node = type.isConditionalType() ? type.getRoot().node.resolve() : undefined;
      return node ? [node.trueType, node.falseType].map(branch => checker.getTypeFromTypeNode(branch)) : [];
    },
  };
}
