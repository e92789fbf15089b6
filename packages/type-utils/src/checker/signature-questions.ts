import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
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
  /** How many parameters come before the optional ones and the rest parameter. */
  requiredParameterCount(signature: Signature): number;
  thisParameter(signature: Signature): TypeSymbol | undefined;
  returnType(signature: Signature): Type;
}

function countRequired<T>(parameters: readonly T[], hasRest: boolean, isOptional: (parameter: T) => boolean): number {
  return parameters.slice(0, hasRest ? -1 : undefined).findLastIndex(parameter => !isOptional(parameter)) + 1;
}

export function classicSignatureQuestions({ checker, compiler }: Classic): OnClassic<SignatureQuestions> {
  function hasRestParameter(signature: ts.Signature): boolean {
    const last = signature.parameters.at(-1);
    if (!last) return false;
    const node = last.valueDeclaration;
    if (node && compiler.isParameter(node)) return compiler.isRestParameter(node);
    // The compiler made the parameter up, as for a union of functions. A list differs from what one argument takes.
    return signature.getTypeParameterAtPosition(signature.parameters.length - 1) !== checker.getTypeOfSymbol(last);
  }
  return {
    callSignatures: type => type.getCallSignatures(),
    constructSignatures: type => type.getConstructSignatures(),
    parameters: signature => signature.parameters,
    hasRestParameter,
    requiredParameterCount: signature =>
      countRequired(signature.parameters, hasRestParameter(signature), ({ valueDeclaration: node }) =>
        node && compiler.isParameter(node) ? checker.isOptionalParameter(node) : true,
      ),
    thisParameter: signature => signature.thisParameter,
    returnType: signature => checker.getReturnTypeOfSignature(signature),
  };
}

export function nativeSignatureQuestions({
  checker,
  compiler: { TypeFlags, SyntaxKind },
}: Native): OnNative<SignatureQuestions> {
  return {
    callSignatures: type => (type.flags & TypeFlags.StructuredOrInstantiable ? type.getCallSignatures() : []),
    constructSignatures: type => type.getConstructSignatures(),
    parameters: signature => signature.getParameters(),
    hasRestParameter: signature => signature.hasRestParameter,
    requiredParameterCount: signature =>
      countRequired(signature.getParameters(), signature.hasRestParameter, ({ valueDeclaration: handle }) => {
        const node = handle?.kind === SyntaxKind.Parameter ? handle.resolve() : undefined;
        return node ? checker.isOptionalParameter(node as nativeAst.ParameterDeclaration) : true;
      }),
    thisParameter: signature => signature.getThisParameter(),
    returnType: signature => signature.getReturnType(),
  };
}
