import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Signature, Type, TypeSymbol } from './handles';

/** How a value can be called. */
export interface SignatureQuestions {
  callSignatures(type: Type): readonly Signature[];
  constructSignatures(type: Type): readonly Signature[];
  /** Without `this`. Use `typeOfSymbol` for their types. */
  parameters(signature: Signature): readonly TypeSymbol[];
  /** Whether the last parameter is `...rest`. */
  hasRestParameter(signature: Signature): boolean;
  thisParameter(signature: Signature): TypeSymbol | undefined;
  returnType(signature: Signature): Type;
}

export function classicSignatureQuestions({ checker, compiler }: Classic): OnClassic<SignatureQuestions> {
  return {
    callSignatures: type => type.getCallSignatures(),
    constructSignatures: type => type.getConstructSignatures(),
    parameters: signature => signature.parameters,
    hasRestParameter: ({ declaration }) => declaration !== undefined && compiler.hasRestParameter(declaration),
    thisParameter: signature => signature.thisParameter,
    returnType: signature => checker.getReturnTypeOfSignature(signature),
  };
}

export function nativeSignatureQuestions({ compiler: { TypeFlags } }: Native): OnNative<SignatureQuestions> {
  return {
    callSignatures: type => (type.flags & TypeFlags.StructuredOrInstantiable ? type.getCallSignatures() : []),
    constructSignatures: type => type.getConstructSignatures(),
    parameters: signature => signature.getParameters(),
    hasRestParameter: signature => signature.hasRestParameter,
    thisParameter: signature => signature.getThisParameter(),
    returnType: signature => signature.getReturnType(),
  };
}
