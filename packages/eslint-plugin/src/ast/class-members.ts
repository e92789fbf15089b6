import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from './static-keys';

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

export interface NamedMember {
  readonly node:
    Exclude<TSESTree.ClassElement, TSESTree.StaticBlock | TSESTree.TSIndexSignature> | TSESTree.TSParameterProperty;
  readonly key: TSESTree.Node;
  readonly name: string;
}

/** The members that a class declares under a known name, with its parameter properties. */
export function namedMembersOf({ body }: ClassNode): NamedMember[] {
  return body.body.flatMap((node): NamedMember[] => {
    if (!('key' in node)) return [];
    if (node.type === 'MethodDefinition' && node.kind === 'constructor') return node.value.params.flatMap(asProperty);
    const name = staticKey(node);
    return name === undefined ? [] : [{ node, key: node.key, name }];
  });
}

function asProperty(node: TSESTree.Parameter): NamedMember[] {
  if (node.type !== 'TSParameterProperty') return [];
  const key: TSESTree.Node = node.parameter.type === 'AssignmentPattern' ? node.parameter.left : node.parameter;
  return key.type === 'Identifier' ? [{ node, key, name: key.name }] : [];
}

/** The classes in whose bodies a node is, innermost first. */
export function classesAround({ parent }: TSESTree.Node): ClassNode[] {
  if (!parent) return [];
  return parent.type === 'ClassBody' ? [parent.parent, ...classesAround(parent)] : classesAround(parent);
}
