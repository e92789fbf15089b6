import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Signature, Type } from './handles';

/** Type parameters, and the arguments that fill them. */
export interface GenericQuestions {
  /** The arguments of a generic class, interface, array or tuple, perhaps followed by its `this` type. */
  typeArguments(type: Type): readonly Type[];
  /** The arguments of the alias that `aliasOf` gives. */
  aliasTypeArguments(type: Type): readonly Type[];
  signatureTypeParameters(signature: Signature): readonly Type[];
}

export function classicGenericQuestions({ checker, compiler }: Classic): OnClassic<GenericQuestions> {
  const isReference = (type: ts.Type): type is ts.TypeReference =>
    (type.flags & compiler.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & compiler.ObjectFlags.Reference) !== 0;
  return {
    typeArguments: type => (isReference(type) ? checker.getTypeArguments(type) : []),
    aliasTypeArguments: type => type.aliasTypeArguments ?? [],
    signatureTypeParameters: signature => signature.typeParameters ?? [],
  };
}

export function nativeGenericQuestions({ checker }: Native): OnNative<GenericQuestions> {
  return {
    typeArguments: type => (type.isTypeReference() ? checker.getTypeArguments(type) : []),
    aliasTypeArguments: type => type.getAliasTypeArguments(),
    signatureTypeParameters: signature => signature.getTypeParameters(),
  };
}
