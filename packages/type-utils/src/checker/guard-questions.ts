import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Signature, Type } from './handles';

/** What a result such as `value is T`, `asserts value is T` or `asserts value` says. */
export interface TypePredicate {
  readonly asserts: boolean;
  /** The position of the parameter that it is about; `undefined` for `this`. */
  readonly parameterIndex: number | undefined;
  /** `undefined` for `asserts value`, which only says that the value is truthy. */
  readonly type: Type | undefined;
}

/** What a call tells about its arguments. */
export interface GuardQuestions {
  /** `undefined` unless the signature is a type guard or an assertion, declared or inferred. */
  typePredicate(signature: Signature): TypePredicate | undefined;
}

function predicateOf<T>(
  found: { kind: number; parameterIndex?: number | undefined; type?: T | undefined } | undefined,
  kinds: Readonly<Record<'This' | 'AssertsThis' | 'AssertsIdentifier', number>>,
): (Omit<TypePredicate, 'type'> & { type: T | undefined }) | undefined {
  if (!found) return undefined;
  const isAboutThis = found.kind === kinds.This || found.kind === kinds.AssertsThis;
  return {
    asserts: found.kind === kinds.AssertsThis || found.kind === kinds.AssertsIdentifier,
    parameterIndex: isAboutThis ? undefined : (found.parameterIndex ?? 0),
    type: found.type,
  };
}

export function classicGuardQuestions({ checker, compiler }: Classic): OnClassic<GuardQuestions> {
  return {
    typePredicate: signature => predicateOf(checker.getTypePredicateOfSignature(signature), compiler.TypePredicateKind),
  };
}

export function nativeGuardQuestions({ checker, compiler }: Native): OnNative<GuardQuestions> {
  return {
    typePredicate: signature => predicateOf(checker.getTypePredicateOfSignature(signature), compiler.TypePredicateKind),
  };
}
