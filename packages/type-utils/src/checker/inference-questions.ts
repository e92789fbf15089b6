import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Signature, Type } from './handles';

/** What a call has to go by when it fills type parameters. */
export interface InferenceQuestions {
  /** The overload that a resolved signature was made from by filling its own type parameters, if it has any. */
  genericSignature(resolved: Signature): Signature | undefined;
  /** The default of a type parameter as it is written, so `T` for the `U` of `<T, U = T>`. */
  writtenDefault(typeParameter: Type): Type | undefined;
  /** The types between the texts of a template literal type, or the operand of `Uppercase<T>` and its like. */
  templateHoles(type: Type): readonly Type[];
  /** Whether a signature is that of a `constructor` that a class spells out. */
  isWrittenConstructor(signature: Signature): boolean;
}

export function classicInferenceQuestions({ checker, compiler }: Classic): OnClassic<InferenceQuestions> {
  return {
    genericSignature(resolved) {
      const { target } = resolved as { target?: ts.Signature };
      return target?.typeParameters && !resolved.typeParameters ? target : undefined;
    },
    writtenDefault(type) {
      const declarations = type.getSymbol()?.declarations?.filter(compiler.isTypeParameterDeclaration);
      const node = declarations?.[0]?.default;
      return node && checker.getTypeAtLocation(node);
    },
    templateHoles(type) {
      if (type.flags & compiler.TypeFlags.TemplateLiteral) return (type as ts.TemplateLiteralType).types;
      return type.flags & compiler.TypeFlags.StringMapping ? [(type as ts.StringMappingType).type] : [];
    },
    isWrittenConstructor: ({ declaration }) => declaration?.kind === compiler.SyntaxKind.Constructor,
  };
}

export function nativeInferenceQuestions({ checker, compiler: { SyntaxKind } }: Native): OnNative<InferenceQuestions> {
  return {
    genericSignature(resolved) {
      const target = resolved.typeParameters?.length ? undefined : resolved.getTarget();
      return target?.typeParameters?.length ? target : undefined;
    },
    writtenDefault(type) {
      const handle = type.getSymbol()?.declarations.find(({ kind }) => kind === SyntaxKind.TypeParameter);
      const node = (handle?.resolve() as nativeAst.TypeParameterDeclaration | undefined)?.defaultType;
      return node && checker.getTypeAtLocation(node);
    },
    templateHoles(type) {
      if (type.isTemplateLiteralType()) return type.getTypes();
      return type.isStringMappingType() ? [type.getTarget()] : [];
    },
    isWrittenConstructor: ({ declaration }) => declaration?.kind === SyntaxKind.Constructor,
  };
}
