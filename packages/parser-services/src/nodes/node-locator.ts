import type { SyntaxKinds, TreeNode } from '../engines/engine';
import { EXPECTED_KINDS } from './expected-kinds';

/** Any ESTree node, from any parser. */
export interface SyntaxNode {
  readonly type: string;
  readonly range?: readonly [number, number] | undefined;
}

/** Their range takes in their type annotation and decorators, which the compiler gives to the node above. */
const ANNOTATED = new Set(['Identifier', 'ArrayPattern', 'ObjectPattern']);

const kindTables = new WeakMap<SyntaxKinds, ReadonlyMap<string, ReadonlySet<unknown>>>();

function kindTable(kinds: SyntaxKinds): ReadonlyMap<string, ReadonlySet<unknown>> {
  let table = kindTables.get(kinds);
  if (!table) {
    const entries = Object.entries(EXPECTED_KINDS);
    table = new Map(entries.map(([type, names]) => [type, new Set(names.split(' ').map(name => kinds[name]))]));
    kindTables.set(kinds, table);
  }
  return table;
}

/** Finds ESTree nodes in a compiler's tree of the same text, by their ranges. */
export class NodeLocator {
  readonly #kinds: ReadonlyMap<string, ReadonlySet<unknown>>;
  readonly #namespaceKind: unknown;
  readonly #children = new Map<TreeNode, readonly TreeNode[]>();
  /** From the root to the node that was found last. Rules ask in source order, so the next one is usually close. */
  readonly #path: TreeNode[];

  constructor(root: TreeNode, kinds: SyntaxKinds) {
    this.#kinds = kindTable(kinds);
    this.#namespaceKind = kinds.ModuleDeclaration;
    this.#path = [root];
  }

  /** @param range Where the node is in the compiler's text. */
  locate(node: SyntaxNode, [start, end]: readonly [number, number]): TreeNode {
    const path = ANNOTATED.has(node.type) ? this.#pathTo(start, start + 1) : this.#pathTo(start, end);
    // The compiler has `namespace A.B` as one declaration inside another.
    if (node.type === 'TSQualifiedName' && path.at(-1)?.kind === this.#namespaceKind) this.#pathTo(end - 1, end);
    const expected = this.#kinds.get(node.type);
    const found = ((expected && path.findLast(({ kind }) => expected.has(kind))) ?? path.at(-1)) as TreeNode;
    // `export` is part of the statement, which then covers more than the ESTree declaration does.
    const isStatement = node.type === 'VariableDeclaration' && expected?.has(found.parent?.kind);
    return isStatement ? (found.parent as TreeNode) : found;
  }

  /** The nodes that cover a range, outermost first. */
  #pathTo(start: number, end: number): readonly TreeNode[] {
    const path = this.#path;
    let node = path.at(-1) as TreeNode;
    while (path.length > 1 && (node.pos > start || node.end < end)) {
      path.pop();
      node = path.at(-1) as TreeNode;
    }
    for (let child = this.#childAt(node, start); child && child.end >= end; child = this.#childAt(child, start)) {
      path.push(child);
    }
    return path;
  }

  #childAt(parent: TreeNode, offset: number): TreeNode | undefined {
    let children = this.#children.get(parent);
    if (!children) {
      const list: TreeNode[] = [];
      parent.forEachChild(child => {
        if (child.end > child.pos) list.push(child);
      });
      // TypeScript 7 makes nodes of the types in JSDoc, which lie out of order, and even within a sibling.
      this.#children.set(parent, (children = list.sort((first, second) => first.end - second.end)));
    }
    let low = 0;
    let high = children.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((children[middle] as TreeNode).end <= offset) low = middle + 1;
      else high = middle;
    }
    for (let child = children[low]; child; child = children[++low]) if (child.pos <= offset) return child;
    return undefined;
  }
}
