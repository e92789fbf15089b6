import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { childrenOf } from '../../ast/descendants';
import { usedDeclarations, usedTypeName } from '../../scopes/type-names';

/** An object type in the terms of `Record`. */
export interface RecordShape {
  readonly key: TSESTree.TypeNode;
  readonly value: TSESTree.TypeNode | undefined;
  /** The utility types that stand for its modifiers, from the innermost. */
  readonly wrappers: readonly string[];
  /** Whether it says something that a `Record` cannot. */
  readonly saysMore: boolean;
}

/** The `Record` that an interface, object type or mapped type should be written as, if any. */
export function recordShapeOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): RecordShape | undefined {
  const shape = node.type === 'TSMappedType' ? mappedShape(sourceCode, node) : signatureShape(node);
  return shape && !isRecursive(sourceCode, node) ? shape : undefined;
}

function signatureShape(node: TSESTree.Node): RecordShape | undefined {
  const isInterface = node.type === 'TSInterfaceDeclaration';
  const [member, other] = isInterface ? node.body.body : node.type === 'TSTypeLiteral' ? node.members : [];
  if (member?.type !== 'TSIndexSignature' || other) return undefined;
  const [parameter] = member.parameters;
  const key = parameter?.type === 'Identifier' ? parameter.typeAnnotation?.typeAnnotation : undefined;
  const value = member.typeAnnotation?.typeAnnotation;
  const saysMore = isInterface && node.extends.length > 0;
  return key && value && { key, value, wrappers: member.readonly ? ['Readonly'] : [], saysMore };
}

function mappedShape(sourceCode: TSESLint.SourceCode, node: TSESTree.TSMappedType): RecordShape | undefined {
  const { constraint: key, optional, readonly } = node;
  // `[K in keyof T]` copies the modifiers of `T`, unless it is in parentheses.
  if (isKeyof(key) && sourceCode.getTokenBefore(key)?.value !== '(') return undefined;
  if (sourceCode.getScope(node.key).set.get(node.key.name)?.references.length) return undefined;
  const copiesModifiers = usedDeclarations(sourceCode, key).some(
    declaration => declaration.type === 'TSTypeParameter' && isKeyof(declaration.constraint),
  );
  return {
    key,
    value: node.typeAnnotation,
    wrappers: [...(optional ? [optional === '-' ? 'Required' : 'Partial'] : []), ...(readonly ? ['Readonly'] : [])],
    saysMore: readonly === '-' || node.nameType !== null || copiesModifiers,
  };
}

function isKeyof(type: TSESTree.Node | undefined): boolean {
  return type?.type === 'TSTypeOperator' && type.operator === 'keyof';
}

/** Whether the values are of the very type that is being declared, as in a tree. Braces are the way to write that. */
function isRecursive(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const owner = node.type === 'TSInterfaceDeclaration' ? node : enclosingAlias(node);
  if (!owner) return false;
  const reached = new Set(valueTypesOf(sourceCode, node.type === 'TSMappedType' ? owner : node));
  for (const next of reached) {
    if (usedTypeName(next) === owner.id.name) return true;
    for (const part of valueTypesOf(sourceCode, next)) reached.add(part);
  }
  return false;
}

function enclosingAlias(node: TSESTree.Node): TSESTree.TSTypeAliasDeclaration | undefined {
  for (let outer = node.parent; outer && outer.type !== 'TSTypeAnnotation'; outer = outer.parent) {
    if (outer.type === 'TSTypeAliasDeclaration') return outer;
  }
  return undefined;
}

function valueTypesOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): readonly TSESTree.Node[] {
  switch (node.type) {
    case 'TSTypeReference':
      return [...usedDeclarations(sourceCode, node), ...(node.typeArguments?.params ?? [])];
    case 'TSInterfaceDeclaration':
      return node.body.body;
    case 'TSIndexSignature':
    case 'TSMappedType':
    case 'TSTypeAliasDeclaration':
      return node.typeAnnotation ? [node.typeAnnotation] : [];
    case 'TSConditionalType':
    case 'TSIndexedAccessType':
    case 'TSIntersectionType':
    case 'TSTypeAnnotation':
    case 'TSTypeLiteral':
    case 'TSUnionType':
      return childrenOf(sourceCode, node);
    default:
      return [];
  }
}
