import type { TypeServices } from '@typeward/parser-services';
import { alternatives, hasMembers, possibleCallSignatures, type Signature } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';

/** The overloads of a value, for calling it or for `new`, with their own type parameters still unfilled. */
export function offeredSignatures(
  types: TypeServices,
  callee: TSESTree.Node,
  use: 'call' | 'new',
): readonly Signature[] {
  const { checker } = types;
  const type = types.typeAt(callee);
  if (use === 'call') return possibleCallSignatures(checker, type);
  return alternatives(checker, type).flatMap(member =>
    hasMembers(checker, member) ? checker.constructSignatures(member) : [],
  );
}

/** The one of some overloads that a call uses; all of them where it fits none. */
export function chosenSignatures(
  types: TypeServices,
  call: TSESTree.Node,
  offered: readonly Signature[],
): readonly Signature[] {
  const resolved = offered.length > 1 ? types.resolvedSignature(call) : undefined;
  const chosen = resolved ? offered.filter(signature => types.checker.isSameOverload(signature, resolved)) : [];
  return chosen.length > 0 ? chosen : offered;
}
