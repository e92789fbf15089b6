import { getTypeServices, perFile, type TypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { contractsOf, inheritedMembers, instanceTypeOf, staticTypeOf } from '../../../contracts/inherited-members';
import { couldBeAsync, isAsync, isStatic, type Named, namedMembers } from './async-members';
import { faultsOfCovered, faultsOfSignature } from './index-signatures';
import { faultsOfImplements } from './inherited-implementations';
import type { Fault, Finders } from '../messages';
import { checksPlace, type Context } from '../options';
import { dropsPromise } from '../../../void-slots/dropping';

type Body = TSESTree.ClassBody | TSESTree.TSInterfaceBody | TSESTree.TSTypeLiteral;

/** An async member of a class, an interface or a type literal that a base type or an index signature declares `void`. */
export function inheritanceFinders(context: Context): Finders {
  const inMember = (node: TSESTree.Node): Fault[] => faultsOfMember(context, node);
  return {
    AccessorProperty: inMember,
    MethodDefinition: inMember,
    PropertyDefinition: inMember,
    TSAbstractAccessorProperty: inMember,
    TSAbstractMethodDefinition: inMember,
    TSAbstractPropertyDefinition: inMember,
    TSClassImplements: node => faultsOfImplements(context, node),
    TSIndexSignature: inMember,
    TSMethodSignature: inMember,
    TSPropertySignature: inMember,
  };
}

function faultsOfMember(context: Context, element: TSESTree.Node): Fault[] {
  const [options] = context.options;
  const body = element.parent as Body;
  const mayOwnSignature = mayHaveSignature(context, body);
  if (!mayOwnSignature && !hasHeritage(body) && !mayImplementByTag(context, body)) return [];

  const types = getTypeServices(context);
  const checksSignatures = checksPlace(options, 'indexSignatures');
  const ownersFor = (member: Named | TSESTree.TSIndexSignature): Type[] => [
    ...(mayOwnSignature ? [ownType(types, body, member)] : []),
    ...contractsOf(types, member),
  ];
  if (element.type === 'TSIndexSignature') {
    if (!checksSignatures) return [];
    return faultsOfSignature(context, element, ownersFor(element), elementsOf(body).flatMap(namedMembers));
  }
  return namedMembers(element)
    .filter(member => couldBeAsync(context, member))
    .flatMap(member => {
      const faults = checksPlace(options, 'inheritedMethods') ? faultsOfOverride(context, member) : [];
      return faults.length === 0 && checksSignatures ? faultsOfCovered(context, member, ownersFor(member)) : faults;
    });
}

function elementsOf(body: Body): readonly TSESTree.Node[] {
  return body.type === 'TSTypeLiteral' ? body.members : body.body;
}

const signatureHoldersIn = perFile(() => new Map<Body, boolean>());

function mayHaveSignature(context: Context, body: Body): boolean {
  const signatureHolders = signatureHoldersIn(context);
  let answer = signatureHolders.get(body);
  if (answer === undefined) {
    answer = elementsOf(body).some(({ type }) => type === 'TSIndexSignature') || isMerged(context, body);
    signatureHolders.set(body, answer);
  }
  return answer;
}

function faultsOfOverride(context: Context, member: Named): Fault[] {
  const types = getTypeServices(context);
  const dropping = inheritedMembers(types, member).filter(({ type }) => dropsPromise(types.checker, [type]));
  if (dropping.length === 0 || !isAsync(context, member)) return [];
  return dropping.map(({ owner }) => ({
    node: member,
    messageId: 'voidReturnInheritedMethod',
    data: { subject: 'This member', owner: types.checker.printType(owner) },
  }));
}

const tagsIn = perFile(({ sourceCode }: Context) => ({ hasImplements: sourceCode.text.includes('@implements') }));

function mayImplementByTag(context: Context, { type }: Body): boolean {
  return type === 'ClassBody' && tagsIn(context).hasImplements;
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
  const block = parent.parent.type === 'ExportNamedDeclaration' ? parent.parent.parent : parent.parent;
  if (block.type === 'TSModuleBlock' && (block.parent.kind === 'global' || block.parent.id.type === 'Literal')) {
    return true;
  }
  const definitions = sourceCode.getDeclaredVariables(parent)[0]?.defs ?? [];
  return definitions.filter(({ node }) => /^(?:TSInterface|Class)Declaration$/.test(node.type)).length > 1;
}

function ownType(types: TypeServices, body: Body, member: Named | TSESTree.TSIndexSignature): Type {
  if (body.type !== 'ClassBody') return types.typeAt(body.type === 'TSTypeLiteral' ? body : body.parent);
  return isStatic(member) ? staticTypeOf(types, body.parent) : instanceTypeOf(types, body.parent);
}
