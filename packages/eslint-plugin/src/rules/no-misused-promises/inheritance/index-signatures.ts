import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  type Checker,
  type IndexSignature,
  mayReturnThenable,
  type Type,
  type TypeSymbol,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { contractsOf, keyOf, propertyNamedBy } from '../../../contracts/inherited-members';
import { isAsync, isStatic, type Named } from './async-members';
import { covers, signaturesCovering } from '../../../contracts/index-keys';
import type { Fault } from '../messages';
import type { Context } from '../options';
import { dropsPromise } from '../../../void-slots/dropping';
import { isPrimitiveSyntax } from '../../../void-slots/declarations/primitives';

/** An async member under a void index signature of its own type, or of one that it inherits from. */
export function faultsOfCovered(context: Context, member: Named, owners: readonly Type[]): Fault[] {
  const types = getTypeServices(context);
  const { checker } = types;
  const indexed = owners.filter(owner => checker.indexSignatures(owner).length > 0);
  const key = indexed.length > 0 ? keyOf(types, member) : undefined;
  const owner = key === undefined ? undefined : indexed.find(type => hasVoidSignatureFor(checker, type, key));
  if (!owner || !isAsync(context, member)) return [];
  return [{ node: member, messageId: 'voidReturnIndexSignature', data: { owner: checker.printType(owner) } }];
}

/** An async index signature that a void one covers, and a void one that covers something async that is inherited. */
export function faultsOfSignature(
  context: Context,
  signature: TSESTree.TSIndexSignature,
  owners: readonly Type[],
  members: readonly Named[],
): Fault[] {
  const keyNode = (signature.parameters[0] as TSESTree.Identifier | undefined)?.typeAnnotation?.typeAnnotation;
  const valueNode = signature.typeAnnotation?.typeAnnotation;
  if (!keyNode || !valueNode || isPrimitiveSyntax(valueNode)) return [];
  const types = getTypeServices(context);
  const { checker, typeAt } = types;
  const value = typeAt(valueNode);
  if (mayReturnThenable(checker, value)) {
    const owner = owners.find(type => hasVoidSignatureFor(checker, type, typeAt(keyNode)));
    const data = owner && { owner: checker.printType(owner) };
    if (data) return [{ node: signature, messageId: 'voidReturnIndexSignature', data }];
  } else if (dropsPromise(checker, [value])) {
    const beside = members.filter(member => isStatic(member) === isStatic(signature));
    for (const owner of contractsOf(types, signature)) {
      const member = coveredAsyncMember(types, owner, typeAt(keyNode), beside);
      const data = member && { member, owner: checker.printType(owner) };
      if (data) return [{ node: signature, messageId: 'voidReturnOverInherited', data }];
    }
  }
  return [];
}

function hasVoidSignatureFor(checker: Checker, owner: Type, key: string | Type): boolean {
  return signaturesCovering(checker, owner, key).some(({ value }) => dropsPromise(checker, [value]));
}

/** Names a promise-returning member of a base type that has such a key, and is not declared again. */
function coveredAsyncMember(types: TypeServices, base: Type, keys: Type, own: readonly Named[]): string | undefined {
  const { checker } = types;
  const isCovered = (key: string | Type): boolean =>
    unionMembers(checker, keys).some(pattern => covers(checker, pattern, key));
  const redeclared = new Set(own.map(member => propertyNamedBy(types, base, member)));
  const property = checker.properties(base).find(symbol => {
    const key = redeclared.has(symbol) ? undefined : keyOfProperty(checker, symbol);
    return key !== undefined && isCovered(key) && mayReturnThenable(checker, checker.typeOfSymbol(symbol));
  });
  if (property) {
    const key = keyOfProperty(checker, property);
    return typeof key === 'string' ? `member \`${key}\`` : 'symbol member';
  }
  const isAsyncSignature = ({ key, value }: IndexSignature): boolean =>
    isCovered(key) && mayReturnThenable(checker, value);
  return checker.indexSignatures(base).some(isAsyncSignature) ? 'index signature' : undefined;
}

function keyOfProperty(checker: Checker, symbol: TypeSymbol): string | Type | undefined {
  const kind = checker.keyKind(symbol);
  if (kind === 'private') return undefined;
  return kind === 'symbol' ? checker.keywordType('symbol') : checker.nameOf(symbol);
}
