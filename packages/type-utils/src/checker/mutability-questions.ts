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

/** Exported by every supported version, but not declared. */
interface Internals {
  readonly getCheckFlags: (symbol: ts.Symbol) => number;
  readonly CheckFlags: { readonly Readonly: number };
}

let loaded: typeof apiUtils | undefined;

export function classicMutabilityQuestions({ checker, compiler }: Classic): OnClassic<MutabilityQuestions> {
  const { getCheckFlags, CheckFlags } = compiler as unknown as Internals;
  return {
    isReadonlyProperty(type, property) {
      // A mapped type, a spread and `as const` make properties whose declarations do not tell.
      if (getCheckFlags(property) & CheckFlags.Readonly) return true;
      if (!property.valueDeclaration) return false;
      // It loads `typescript`, and throws if that is TypeScript 7.
      loaded ??= createRequire(__filename)('ts-api-utils') as typeof apiUtils;
      return loaded.isPropertyReadonlyInType(type, property.escapedName, checker);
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
