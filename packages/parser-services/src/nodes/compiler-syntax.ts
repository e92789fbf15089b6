import type { SyntaxKinds, TreeNode } from '../engines/engine';

/** The members that both compilers' nodes have, on the kinds of node that have them. */
export interface Syntax extends TreeNode {
  readonly flags: number;
  readonly parent: Syntax | undefined;
  readonly text?: string;
  readonly type?: Syntax;
  readonly typeName?: Syntax;
  readonly body?: Syntax;
  readonly name?: Syntax;
  readonly propertyName?: Syntax;
  readonly initializer?: Syntax;
  readonly statements?: readonly Syntax[];
  readonly members?: readonly Syntax[];
  readonly heritageClauses?: readonly Syntax[];
  readonly parameters?: readonly Syntax[];
  readonly arguments?: readonly Syntax[];
  readonly modifiers?: readonly Syntax[];
  readonly expression?: Syntax;
  readonly left?: Syntax;
  readonly operand?: Syntax;
  readonly operator?: number;
  readonly operatorToken?: Syntax;
  readonly moduleSpecifier?: Syntax;
  readonly exportClause?: Syntax;
}

const FUNCTIONS = 'FunctionDeclaration FunctionExpression ArrowFunction MethodDeclaration GetAccessor SetAccessor';

/** Tells the kinds of one compiler's nodes. */
export class Grammar {
  readonly kinds: SyntaxKinds;
  readonly #sets = new Map<string, ReadonlySet<unknown>>();

  constructor(kinds: SyntaxKinds) {
    this.kinds = kinds;
  }

  /** @param names Names of kinds, with spaces between them. */
  is(node: TreeNode | undefined, names: string): boolean {
    let set = this.#sets.get(names);
    if (!set) this.#sets.set(names, (set = new Set(names.split(' ').map(name => this.kinds[name] ?? name))));
    return set.has(node?.kind);
  }

  isFunction(node: TreeNode): boolean {
    return this.is(node, FUNCTIONS) || node.kind === this.kinds.Constructor;
  }

  /** What an assignment, an increment or the head of a loop writes to. */
  targetOf(node: Syntax): Syntax | undefined {
    const { kinds } = this;
    if (node.kind === kinds.BinaryExpression) {
      const kind = node.operatorToken?.kind ?? 0;
      return kind >= Number(kinds.FirstAssignment) && kind <= Number(kinds.LastAssignment) ? node.left : undefined;
    }
    if (this.is(node, 'ForOfStatement ForInStatement'))
      return this.is(node.initializer, 'VariableDeclarationList') ? undefined : node.initializer;
    const isUnary = this.is(node, 'PrefixUnaryExpression PostfixUnaryExpression');
    const isStep = isUnary && (node.operator === kinds.PlusPlusToken || node.operator === kinds.MinusMinusToken);
    return isStep ? node.operand : undefined;
  }
}

export function childrenOf(node: TreeNode): Syntax[] {
  const children: Syntax[] = [];
  node.forEachChild(child => void children.push(child as Syntax));
  return children;
}

/** The roots and all below them, in no order and without recursion. */
export function nodesBelow(roots: readonly Syntax[], enters: (node: Syntax) => boolean = () => true): Syntax[] {
  const nodes = [...roots];
  for (const node of nodes) if (enters(node)) node.forEachChild(child => void nodes.push(child as Syntax));
  return nodes;
}
