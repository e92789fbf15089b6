import type ts from 'typescript';

/** An ESTree node, from any parser. */
export interface EstreeNode {
  readonly type: string;
  readonly range?: readonly [number, number] | undefined;
}

interface Tree extends EstreeNode {
  readonly parent?: Tree | null;
  readonly name?: unknown;
  readonly value?: unknown;
  readonly property?: Tree;
  readonly expression?: Tree;
}

/** The name as it is spelled at the end of an expression, and the node that spells it. */
export function spelledName(node: Tree): { text: string; node: Tree } | undefined {
  const inner = node.property ?? node.expression;
  if (typeof inner === 'object') return spelledName(inner);
  const text = node.type === 'Literal' ? node.value : node.name;
  return typeof text === 'string' ? { text, node } : undefined;
}

/**
 * The compiler's nodes for an ESTree node. The signature that plugins call gives no file, so this looks for one that has
 * the same name at the same place. Files with the same text all qualify; the type tells them apart if anything does.
 */
export function findInProgram(compiler: typeof ts, program: ts.Program, node: Tree, type: ts.Type): ts.Node[] {
  const name = spelledName(node);
  if (!name?.node.range || !node.range) return [];
  const [nameStart, nameEnd] = name.node.range;
  let root = node;
  while (root.parent) root = root.parent;
  const length = root.type === 'Program' ? root.range?.[1] : undefined;

  const files = program.getSourceFiles().filter(({ text }) => text.slice(nameStart, nameEnd).includes(name.text));
  const found = preferring(files, ({ text }) => text.length === length).flatMap(
    file => referenceAt(compiler, file, nameStart) ?? [],
  );
  return preferring(found, candidate => program.getTypeChecker().getTypeAtLocation(candidate) === type);
}

function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const preferred = items.length > 1 ? items.filter(test) : items;
  return preferred.length > 0 ? preferred : items;
}

/** The name that starts at an offset, or the member access whose key it is. */
function referenceAt(compiler: typeof ts, file: ts.SourceFile, offset: number): ts.Node | undefined {
  const childOf = (node: ts.Node): ts.Node | undefined =>
    node.forEachChild(child => (child.pos <= offset && offset < child.end ? child : undefined));
  let parent: ts.Node = file;
  let leaf: ts.Node = file;
  for (let child = childOf(file); child; child = childOf(child)) [parent, leaf] = [leaf, child];
  if (leaf.getStart(file) !== offset) return undefined;
  if (compiler.isPropertyAccessExpression(parent) && parent.name === leaf) return parent;
  return compiler.isElementAccessExpression(parent) && parent.argumentExpression === leaf ? parent : leaf;
}
