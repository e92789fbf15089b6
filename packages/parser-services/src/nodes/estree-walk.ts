import type { SyntaxNode } from './node-locator';

const NOT_CHILDREN = new Set(['parent', 'loc', 'range', 'tokens', 'comments']);

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && typeof (value as SyntaxNode).type === 'string';
}

/** Every node of an ESTree, each before those below it. */
export function allNodes(root: SyntaxNode): SyntaxNode[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const [key, value] of Object.entries(node)) {
      if (NOT_CHILDREN.has(key)) continue;
      if (isNode(value)) nodes.push(value);
      else if (Array.isArray(value)) for (const element of value) if (isNode(element)) nodes.push(element);
    }
  }
  return nodes;
}
