import type * as nativeAst from '@typescript/native/ast';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Type, TypeSymbol } from './handles';

/** Literal types and enums, and what they widen to. */
export interface LiteralQuestions {
  /** `string` for `'a'`, the enum for one of its members, and so for each member of a union. Others give themselves. */
  literalBase(type: Type): Type;
  /** The type as a variable would hold it: that of an object literal is no longer checked for excess properties. */
  widened(type: Type): Type;
  /** The enum that a type is, or is a member of. */
  enumOf(type: Type): Type | undefined;
  /** The type of `Key.A` for a property that is declared as `[Key.A]`. */
  computedKeyType(property: TypeSymbol): Type | undefined;
}

export function classicLiteralQuestions({ checker, compiler }: Classic): OnClassic<LiteralQuestions> {
  return {
    computedKeyType({ valueDeclaration }) {
      const name = compiler.getNameOfDeclaration(valueDeclaration);
      return name && compiler.isComputedPropertyName(name) ? checker.getTypeAtLocation(name.expression) : undefined;
    },
    literalBase: type => checker.getBaseTypeOfLiteralType(type),
    widened: type => checker.getWidenedType(type),
    enumOf: type => (type.flags & compiler.TypeFlags.EnumLike ? checker.getBaseTypeOfLiteralType(type) : undefined),
  };
}

export function nativeLiteralQuestions({ checker, compiler }: Native): OnNative<LiteralQuestions> {
  return {
    computedKeyType({ valueDeclaration }) {
      const { name } = (valueDeclaration?.resolve() ?? {}) as { name?: nativeAst.Node };
      if (name?.kind !== compiler.SyntaxKind.ComputedPropertyName) return undefined;
      return checker.getTypeAtLocation((name as nativeAst.ComputedPropertyName).expression);
    },
    literalBase: type => checker.getBaseTypeOfLiteralType(type),
    widened: type => checker.getWidenedType(type),
    enumOf: type => (type.flags & compiler.TypeFlags.EnumLike ? checker.getBaseTypeOfLiteralType(type) : undefined),
  };
}
