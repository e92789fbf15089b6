import { digest } from '../disk/observations';
import type { SourceTree, SyntaxKinds, TreeNode } from '../engines/engine';
import { isDeclarationFile, isJavaScriptFile } from '../paths';

/** The members that both compilers' nodes have, on the kinds of node that have them. */
interface Syntax extends TreeNode {
  readonly flags: number;
  readonly type?: Syntax;
  readonly body?: Syntax;
  readonly name?: Syntax;
  readonly initializer?: Syntax;
  readonly members?: readonly Syntax[];
  readonly parameters?: readonly Syntax[];
  readonly declarations?: readonly Syntax[];
  readonly modifiers?: readonly Syntax[];
  readonly expression?: Syntax;
  readonly left?: Syntax;
  readonly operand?: Syntax;
  readonly operatorToken?: Syntax;
}

/** What other files can know of a file. */
export interface Shape {
  readonly digest: string;
  /** The ranges, in order, whose text cannot change a type that is seen from outside. */
  readonly hidden: readonly (readonly [number, number])[];
}

const LET_FLAG = 1;
const WORDS = /[\p{ID_Continue}$]+/gu;

/**
 * A file's text without the bodies of functions that declare their return type. In JavaScript all of the text counts,
 * since an assignment anywhere can declare a member.
 */
export function shapeOf(file: string, tree: SourceTree, kinds: SyntaxKinds): Shape {
  const { text } = tree;
  if (isDeclarationFile(file) || isJavaScriptFile(file) || file.endsWith('.json'))
    return { digest: digest(text), hidden: [] };
  const { bodies, variables, inCalls } = findHiddenBodies(tree, kinds);
  const hidden = bodies.map(({ pos, end }) => [pos, end] as const);
  const visible = [0, ...hidden.map(([, end]) => end)].map((start, index) => text.slice(start, hidden[index]?.[0]));
  // A function that uses `this` is left to the second pass of inferring the type arguments of a call.
  const usesThis = bodies.map(body => inCalls.has(body) && /\bthis\b/.test(text.slice(body.pos, body.end)));
  return { digest: digest(JSON.stringify([visible, usesThis, assignedIn(bodies, variables, text, kinds)])), hidden };
}

function childrenOf(node: TreeNode): Syntax[] {
  const children: Syntax[] = [];
  node.forEachChild(child => void children.push(child as Syntax));
  return children;
}

interface HiddenBodies {
  /** In source order. */
  readonly bodies: readonly Syntax[];
  /** The names of the `let`s and parameters that are declared outside the bodies. */
  readonly variables: ReadonlySet<string>;
  /** The nodes that lie in a call, other than by way of a class, which has a `this` of its own. */
  readonly inCalls: ReadonlySet<Syntax>;
}

function findHiddenBodies(tree: SourceTree, kinds: SyntaxKinds): HiddenBodies {
  const kindSet = (names: string): Set<unknown> => new Set(names.split(' ').map(name => kinds[name]));
  const functions = kindSet(
    'FunctionDeclaration FunctionExpression ArrowFunction MethodDeclaration GetAccessor SetAccessor',
  );
  const classes = kindSet('ClassDeclaration ClassExpression');
  const withoutBodies = kindSet(
    'InterfaceDeclaration TypeAliasDeclaration ImportDeclaration ExportDeclaration TypeLiteral FunctionType TypeReference',
  );
  const infersFields = ({ members = [] }: Syntax): boolean =>
    members.some(member => member.kind === kinds.PropertyDeclaration && !member.type && !member.initializer);

  const bodies: Syntax[] = [];
  const variables = new Set<string>();
  const declare = ({ name }: Syntax): void => {
    for (const [word] of tree.text.slice(name?.pos ?? 0, name?.end ?? 0).matchAll(WORDS)) variables.add(word);
  };
  /** The members of classes in which an assignment gives a field its type. */
  const inferring = new Set<Syntax>();
  /** Functions that are called where they are written. Like static blocks, they narrow the variables around them. */
  const runsInPlace = new Set<Syntax>();
  const inCalls = new Set<Syntax>();
  const pending = childrenOf(tree);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { kind } = node;
    if (withoutBodies.has(kind)) continue;
    if (kind === kinds.VariableDeclarationList && node.flags & LET_FLAG) node.declarations?.forEach(declare);
    if (classes.has(kind) && infersFields(node)) node.members?.forEach(member => inferring.add(member));
    if (kind === kinds.CallExpression) {
      let callee = node.expression;
      while (callee && callee.kind === kinds.ParenthesizedExpression) callee = callee.expression;
      if (callee && !callee.modifiers?.some(modifier => modifier.kind === kinds.AsyncKeyword)) runsInPlace.add(callee);
    }
    const isFunction = functions.has(kind);
    if (isFunction || kind === kinds.Constructor) {
      const { body } = node;
      const declaresResult = node.type !== undefined || kind === kinds.SetAccessor;
      const isHidden = isFunction ? declaresResult && !runsInPlace.has(node) : !inferring.has(node);
      if (body && isHidden) bodies.push(body);
      if (body && inCalls.has(node)) inCalls.add(body);
      if (!body || isHidden) continue;
      node.parameters?.forEach(declare);
    }
    const isInCall =
      kind === kinds.CallExpression || kind === kinds.NewExpression || (inCalls.has(node) && !classes.has(kind));
    for (const child of childrenOf(node)) {
      pending.push(child);
      if (isInCall) inCalls.add(child);
    }
  }
  return { bodies: bodies.sort((first, second) => first.pos - second.pos), variables, inCalls };
}

/**
 * A closure sees a narrowed `let` or parameter only if no function assigns to it. So such an assignment, even in a hidden
 * body, can change an inferred type.
 */
function assignedIn(
  bodies: readonly Syntax[],
  variables: ReadonlySet<string>,
  text: string,
  kinds: SyntaxKinds,
): string[] {
  if (variables.size === 0) return [];
  const mentioned = ({ pos, end }: Syntax): string[] =>
    (text.slice(pos, end).match(WORDS) ?? []).filter(word => variables.has(word));
  const isAssignment = ({ kind }: Syntax): boolean =>
    kind >= Number(kinds.FirstAssignment) && kind <= Number(kinds.LastAssignment);
  const targetOf = (node: Syntax): Syntax | undefined => {
    if (node.kind === kinds.BinaryExpression) return isAssignment(node.operatorToken as Syntax) ? node.left : undefined;
    if (node.kind === kinds.ForOfStatement || node.kind === kinds.ForInStatement) return node.initializer;
    const isUnary = node.kind === kinds.PrefixUnaryExpression || node.kind === kinds.PostfixUnaryExpression;
    return isUnary && /\+\+|--/.test(text.slice(node.pos, node.end)) ? node.operand : undefined;
  };

  const assigned = new Set<string>();
  const pending = bodies.filter(body => mentioned(body).length > 0);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const target = targetOf(node);
    const isMember = target?.kind === kinds.PropertyAccessExpression || target?.kind === kinds.ElementAccessExpression;
    if (target && !isMember && target.kind !== kinds.VariableDeclarationList)
      for (const name of mentioned(target)) assigned.add(name);
    for (const child of childrenOf(node)) pending.push(child);
  }
  return [...assigned].sort();
}
