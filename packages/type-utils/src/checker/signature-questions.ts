import type * as nativeAst from '@typescript/native/ast';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import { classicDeclarationLacks, nativeDeclarationLacks } from './generic-members';
import type { Signature, Type, TypeSymbol } from './handles';

/** How a value can be called. */
export interface SignatureQuestions {
  callSignatures(type: Type): readonly Signature[];
  constructSignatures(type: Type): readonly Signature[];
  /** Without `this`. Use `typeOfSymbol` for their types. */
  parameters(signature: Signature): readonly TypeSymbol[];
  /** How many parameters and type parameters there are, which costs less than listing them. */
  arity(signature: Signature): { readonly parameters: number; readonly typeParameters: number };
  /** The type of parameter number `index`; for a rest parameter, that of the whole list. */
  parameterType(signature: Signature, index: number): Type | undefined;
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

function arity(signature: {
  readonly parameters: readonly unknown[];
  readonly typeParameters?: readonly unknown[] | undefined;
}): ReturnType<SignatureQuestions['arity']> {
  return { parameters: signature.parameters.length, typeParameters: signature.typeParameters?.length ?? 0 };
}

export function classicSignatureQuestions(engine: Classic): OnClassic<SignatureQuestions> {
  const { checker, compiler } = engine;
  const lacks = classicDeclarationLacks(engine);
  function hasRestParameter(signature: ts.Signature): boolean {
    const last = signature.parameters.at(-1);
    if (!last) return false;
    const node = last.valueDeclaration;
    if (node && compiler.isParameter(node)) return compiler.isRestParameter(node);
    // The compiler made the parameter up, as for a union of functions. A list differs from what one argument takes.
    return signature.getTypeParameterAtPosition(signature.parameters.length - 1) !== checker.getTypeOfSymbol(last);
  }
  return {
    callSignatures: type =>
      lacks(type, 'call', declared => declared.getCallSignatures().length > 0) ? [] : type.getCallSignatures(),
    constructSignatures: type => type.getConstructSignatures(),
    parameters: signature => signature.parameters,
    arity,
    parameterType({ parameters }, index) {
      const parameter = parameters[index];
      return parameter && checker.getTypeOfSymbol(parameter);
    },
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
  const lacks = nativeDeclarationLacks();
  return {
    callSignatures(type) {
      if (!(type.flags & TypeFlags.StructuredOrInstantiable)) return [];
      return lacks(type, 'call', declared => declared.getCallSignatures().length > 0) ? [] : type.getCallSignatures();
    },
    constructSignatures: type => type.getConstructSignatures(),
    parameters: signature => signature.getParameters(),
    arity,
    parameterType(signature, index) {
      const fixed = signature.parameters.length - (signature.hasRestParameter ? 1 : 0);
      if (index < fixed) return checker.getParameterType(signature, index);
      const rest = index < signature.parameters.length ? signature.getParameters()[index] : undefined;
      return rest && checker.getTypeOfSymbol(rest);
    },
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
