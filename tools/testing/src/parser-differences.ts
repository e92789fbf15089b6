/** What a parser returns, as far as it is compared. */
export interface Parsed {
  readonly ast: object;
  readonly scopeManager?: unknown;
  readonly services?: unknown;
}

type Node = { type: string; range: [number, number] } & Record<string, unknown>;
interface CompilerNode {
  kind: number;
  pos: number;
  end: number;
  forEachChild(visit: (child: CompilerNode) => void): void;
}
interface Maps {
  esTreeNodeToTSNodeMap: { get(node: Node): CompilerNode | undefined };
  tsNodeToESTreeNodeMap: { get(node: CompilerNode): Node | undefined };
}
interface Scope {
  type: string;
  isStrict: boolean;
  block: Node;
  variables: { name: string; defs: { type: string }[]; references: unknown[] }[];
  references: { identifier: Node; resolved: unknown }[];
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const place = (node: Node | undefined): string => (node ? `${node.type}@${node.range.join('-')}` : 'none');

/**
 * Compares the results of two parsers on one text: nodes, tokens, comments, locations, scopes and both node maps. Each
 * difference is given as its kind, a colon, and the details.
 */
export function parserDifferences(
  text: string,
  ours: Parsed,
  theirs: Parsed,
  kindName: (kind: number) => string,
): string[] {
  const differences: string[] = [];
  const pairs: [Node, Node][] = [];
  const note = (kind: string, near: [number, number], detail: string): void => {
    differences.push(
      `${kind}: ${detail} at ${JSON.stringify(text.slice(Math.max(0, near[0] - 15), Math.min(near[1] + 5, near[0] + 60)))}`,
    );
  };
  const compare = (first: unknown, second: unknown, path: string, owner: Node): void => {
    if (!isObject(first) || !isObject(second) || first instanceof RegExp) {
      const isSame = typeof first === typeof second && String(first) === String(second);
      if (!isSame) note(path, owner.range, `${String(first)} for ${String(second)}`);
      return;
    }
    const isNode = typeof second.type === 'string';
    if (isNode && !/\.(?:tokens|comments)$/.test(path)) pairs.push([first as Node, second as Node]);
    for (const key of Object.keys({ ...first, ...second })) {
      const next = Array.isArray(first) ? path : `${isNode ? String(second.type) : path}.${key}`;
      const before = differences.length;
      if (key in first === key in second) compare(first[key], second[key], next, isNode ? (second as Node) : owner);
      else note(next, owner.range, key in first ? 'extra' : 'missing');
      // After one token too many or too few, all the rest would differ.
      if (
        path.endsWith('.tokens') &&
        Array.isArray(first) &&
        differences.slice(before).some(entry => entry.includes('.range'))
      )
        return;
    }
  };
  compare(ours.ast, theirs.ast, '', theirs.ast as Node);

  const scopes = ({ scopeManager }: Parsed): string[] =>
    (scopeManager as { scopes: Scope[] }).scopes.map(({ type, isStrict, block, variables, references }) =>
      JSON.stringify([
        [type, isStrict, place(block)],
        variables.map(variable => [variable.name, variable.defs.map(def => def.type), variable.references.length]),
        references.map(reference => [place(reference.identifier), Boolean(reference.resolved)]),
      ]),
    );
  if (scopes(ours).join() !== scopes(theirs).join()) differences.push('scopes: they differ');

  const [ourMaps, theirMaps] = [ours.services as Maps, theirs.services as Maps];
  const show = (node: CompilerNode | undefined): string =>
    node ? `${kindName(node.kind)}@${node.pos}-${node.end}` : 'none';
  const kindOf = (shown: string): string => shown.replace(/@.*/, '');
  for (const [first, second] of pairs) {
    const [got, expected] = [
      show(ourMaps.esTreeNodeToTSNodeMap.get(first)),
      show(theirMaps.esTreeNodeToTSNodeMap.get(second)),
    ];
    if (got !== expected) note(`map of ${first.type} to ${kindOf(expected)}`, first.range, `${got} for ${expected}`);
  }
  const reverse = ({ ast }: Parsed, maps: Maps): [CompilerNode, Node | undefined][] => {
    const nodes = [maps.esTreeNodeToTSNodeMap.get(ast as Node) as CompilerNode];
    for (const node of nodes) node.forEachChild(child => void nodes.push(child));
    return nodes.map(node => [node, maps.tsNodeToESTreeNodeMap.get(node)]);
  };
  const got = reverse(ours, ourMaps);
  const inTheirTree = new Set(pairs.map(([, second]) => second));
  for (const [index, [node, entry]] of reverse(theirs, theirMaps).entries()) {
    // The peer also maps to nodes that it made on the way and then left out of the tree.
    if (entry && !inTheirTree.has(entry)) continue;
    const [actual, expected] = [place(got[index]?.[1]), place(entry)];
    if (actual !== expected)
      note(
        `map of ${kindName(node.kind)} back to ${kindOf(expected)}`,
        [node.pos, node.end],
        `${actual} for ${expected}`,
      );
  }
  return differences;
}
