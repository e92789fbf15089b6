import {
  type Checker,
  type DocTag,
  perSymbol,
  perType,
  possibleCallSignatures,
  type Signature,
  type TypeSymbol,
} from '@typeward/type-utils';

/* Each function here gives the text of a `@deprecated` tag, which may be empty, or `undefined` for want of a tag. */

export type Usage = 'call' | 'read' | 'other';

function reasonIn(tags: readonly DocTag[] = []): string | undefined {
  return tags.find(({ name }) => name === 'deprecated')?.text;
}

/** The tag of a symbol's own declarations, and not that of what it imports. */
export function ownReason(checker: Checker, symbol: TypeSymbol): string | undefined {
  return reasonIn(checker.docTagsOf(symbol).flat());
}

/** The first tag on the way from a name to what it stands for. */
export function reasonOfSymbol(checker: Checker, symbol: TypeSymbol, usage: Usage): string | undefined {
  return REASON_FOR[usage](checker, symbol);
}

const REASON_FOR = {
  call: perSymbol((checker, symbol) => firstReason(checker, symbol, 'call')),
  read: perSymbol((checker, symbol) => firstReason(checker, symbol, 'read')),
  other: perSymbol((checker, symbol) => firstReason(checker, symbol, 'other')),
};

function firstReason(checker: Checker, symbol: TypeSymbol, usage: Usage): string | undefined {
  for (const link of checker.aliasChain(symbol)) {
    const reason = reasonOfDeclarations(checker, link, usage);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

function reasonOfDeclarations(checker: Checker, symbol: TypeSymbol, usage: Usage): string | undefined {
  const kinds = checker.declarationKinds(symbol);
  const reasons = checker.docTagsOf(symbol).map(reasonIn);
  const overloads = reasons.filter((_, index) =>
    ['function', 'method', 'method-signature'].includes(kinds[index] ?? ''),
  );
  // A call goes by the overload that it uses. Any other use needs all of them to be deprecated.
  if (overloads.length > 1 && (usage === 'call' || overloads.includes(undefined))) return undefined;
  const own = reasons.find((reason, index) => reason !== undefined && !(usage === 'read' && kinds[index] === 'setter'));
  return own ?? inheritedReason(checker, symbol);
}

/** A member without tags of its own, or with `@inheritDoc`, has those of the member that it overrides. */
function inheritedReason(checker: Checker, symbol: TypeSymbol): string | undefined {
  const members = new Set([symbol]);
  for (const member of members) {
    const tags = checker.docTagsOf(member).flat();
    const reason = member === symbol ? undefined : reasonIn(tags);
    if (reason !== undefined) return reason;
    if (tags.length > 0 && !tags.some(({ name }) => name.toLowerCase() === 'inheritdoc')) continue;
    if (!(['method', 'property', 'accessor'] as const).some(trait => checker.symbolIs(member, trait))) continue;
    for (const base of checker.heritageOf(member)) {
      const overridden = checker.property(base, checker.nameOf(member));
      if (overridden && checker.declarationKinds(overridden).length === 1) members.add(overridden);
    }
  }
  return undefined;
}

export function reasonOfSignature(checker: Checker, signature: Signature | undefined): string | undefined {
  return signature && reasonIn(checker.signatureDocTags(signature));
}

/** Resolving a call costs the compiler much more than listing the overloads, which it does once for a type. */
export const hasDeprecatedOverload = perType((checker, type): boolean => {
  const present = checker.apparentType(checker.withoutNullish(type));
  return [...possibleCallSignatures(checker, type), ...checker.constructSignatures(present)].some(
    signature => reasonOfSignature(checker, signature) !== undefined,
  );
});
