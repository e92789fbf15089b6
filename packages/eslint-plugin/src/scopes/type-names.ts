import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** What declares a name as a type in this file. A value of that name hides no type, and a global has no declaration. */
export function typeDeclarationsOf(sourceCode: TSESLint.SourceCode, at: TSESTree.Node, name: string): TSESTree.Node[] {
  // For the program, ESLint gives the global scope and not that of the module.
  const innermost = sourceCode.scopeManager?.acquire(at, true) ?? sourceCode.getScope(at);
  for (let scope: TSESLint.Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const definitions = scope.set.get(name)?.defs.filter(({ isTypeDefinition }) => isTypeDefinition) ?? [];
    if (definitions.length > 0) return definitions.map(({ node }) => node);
  }
  return [];
}

/** Whether a name, written as a type at this place, means the global type. */
export function isGlobalType(sourceCode: TSESLint.SourceCode, at: TSESTree.Node, name: string): boolean {
  return typeDeclarationsOf(sourceCode, at, name).length === 0;
}

/** `isGlobalType`, also behind a namespace of that name, as in `import * as Record`, since a namespace is no type. */
export function meansGlobalType(sourceCode: TSESLint.SourceCode, at: TSESTree.Node, name: string): boolean {
  return typeDeclarationsOf(sourceCode, at, name).every(
    ({ type }) => type === 'ImportNamespaceSpecifier' || type === 'TSModuleDeclaration',
  );
}

/** A use of a type by its name: `Map<K, V>` in an annotation, or after `implements` or the `extends` of an interface. */
export type TypeUse = TSESTree.TSClassImplements | TSESTree.TSInterfaceHeritage | TSESTree.TSTypeReference;

export const TYPE_USES = 'TSClassImplements, TSInterfaceHeritage, TSTypeReference';

export function isTypeUse(node: TSESTree.Node): node is TypeUse {
  return node.type === 'TSTypeReference' || node.type === 'TSInterfaceHeritage' || node.type === 'TSClassImplements';
}

export function nameNodeOf(use: TypeUse): TSESTree.Node {
  return use.type === 'TSTypeReference' ? use.typeName : use.expression;
}

/** The name of the type that a node uses, unless it is a qualified one. */
export function usedTypeName(node: TSESTree.Node): string | undefined {
  const name = isTypeUse(node) ? nameNodeOf(node) : undefined;
  return name?.type === 'Identifier' ? name.name : undefined;
}

/** What declares the type that a node uses, in this file. */
export function usedDeclarations(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Node[] {
  const name = usedTypeName(node);
  return name === undefined ? [] : typeDeclarationsOf(sourceCode, node, name);
}

/** The members of a type, through unions, intersections and the aliases of this file. */
export function writtenConstituents(sourceCode: TSESLint.SourceCode, type: TSESTree.Node): TSESTree.Node[] {
  const found: TSESTree.Node[] = [];
  const queue = new Set([type]);
  for (const node of queue) {
    const [declaration] = usedDeclarations(sourceCode, node);
    if (declaration?.type === 'TSTypeAliasDeclaration') queue.add(declaration.typeAnnotation);
    else if (node.type !== 'TSUnionType' && node.type !== 'TSIntersectionType') found.push(node);
    else for (const member of node.types) queue.add(member);
  }
  return found;
}
