import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { contractsOf, inheritedMembers, instanceTypeOf, staticTypeOf } from '../../contracts/inherited-members';
import { couldBeAsync, isAsync, isStatic, type Named, namedMembers } from './async-members';
import { checkCovered, checkSignature } from './index-signatures';
import type { Context } from './messages';
import { checksPlace } from './options';
import { dropsPromise } from './slots';

type Body = TSESTree.ClassBody | TSESTree.TSInterfaceBody | TSESTree.TSTypeLiteral;

/** Checks the members of a class, an interface or a type literal against what it inherits and its index signatures. */
export function checkMembers(context: Context, body: Body): void {
  const [options] = context.options;
  const elements: readonly TSESTree.Node[] = body.type === 'TSTypeLiteral' ? body.members : body.body;
  const signatures = elements.filter(element => element.type === 'TSIndexSignature');
  const mayOwnSignature = signatures.length > 0 || isMerged(context, body);
  if (!mayOwnSignature && !hasHeritage(body)) return;

  const types = getTypeServices(context);
  const members = elements.flatMap(namedMembers);
  const checksSignatures = checksPlace(options, 'indexSignatures');
  const ownersFor = (member: Named | TSESTree.TSIndexSignature): Type[] => [
    ...(mayOwnSignature ? [ownType(types, body, member)] : []),
    ...contractsOf(types, member),
  ];
  for (const member of members.filter(candidate => couldBeAsync(context, candidate))) {
    const isReported = checksPlace(options, 'inheritedMethods') && checkInherited(context, member);
    if (!isReported && checksSignatures) checkCovered(context, member, ownersFor(member));
  }
  for (const signature of checksSignatures ? signatures : []) {
    checkSignature(context, signature, ownersFor(signature), members);
  }
}

function checkInherited(context: Context, member: Named): boolean {
  const types = getTypeServices(context);
  const dropping = inheritedMembers(types, member).filter(({ type }) => dropsPromise(types.checker, [type]));
  if (dropping.length === 0 || !isAsync(context, member)) return false;
  for (const { owner } of dropping) {
    const data = { owner: types.checker.printType(owner) };
    context.report({ node: member, messageId: 'voidReturnInheritedMethod', data });
  }
  return true;
}

function hasHeritage({ type, parent }: Body): boolean {
  if (type === 'TSTypeLiteral') return false;
  // A JavaScript parser leaves `implements` out.
  const heritage = parent as { superClass?: object | null; implements?: unknown[]; extends?: unknown[] };
  return Boolean(heritage.superClass ?? (heritage.implements ?? heritage.extends)?.length);
}

/** Whether another declaration of the same name may hold an index signature. */
function isMerged({ sourceCode }: Context, { type, parent }: Body): boolean {
  if (type === 'TSTypeLiteral') return false;
  const block = parent.parent?.type === 'ExportNamedDeclaration' ? parent.parent.parent : parent.parent;
  if (block?.type === 'TSModuleBlock' && (block.parent.kind === 'global' || block.parent.id.type === 'Literal')) {
    return true;
  }
  const definitions = sourceCode.getDeclaredVariables(parent)[0]?.defs ?? [];
  return definitions.filter(({ node }) => /^(?:TSInterface|Class)Declaration$/.test(node.type)).length > 1;
}

function ownType(types: TypeServices, body: Body, member: Named | TSESTree.TSIndexSignature): Type {
  if (body.type !== 'ClassBody') return types.typeAt(body.type === 'TSTypeLiteral' ? body : body.parent);
  return isStatic(member) ? staticTypeOf(types, body.parent) : instanceTypeOf(types, body.parent);
}
