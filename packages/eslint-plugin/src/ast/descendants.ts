import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export function childrenOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Node[] {
  const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
  return (sourceCode.visitorKeys[node.type] ?? []).flatMap(key => fields[key] ?? []).filter(child => child !== null);
}

/** A node and everything in it, parents first. */
export function descendantsOf(sourceCode: TSESLint.SourceCode, root: TSESTree.Node): TSESTree.Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(sourceCode, node)) nodes.push(child);
  return nodes;
}

export function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}
