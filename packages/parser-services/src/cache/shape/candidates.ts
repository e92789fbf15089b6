import { childrenOf, type Grammar, nodesBelow, type Syntax } from '../../nodes/compiler-syntax';

/** The variables and parameters of a function, or of the file, that can be assigned to. */
export interface Scope {
  readonly names: Set<string>;
  readonly outer: Scope | undefined;
}

/** Code that no type is inferred from. */
export interface Candidate {
  readonly range: readonly [number, number];
  readonly nodes: readonly Syntax[];
  readonly scope: Scope;
  /** The function whose body it is. */
  readonly owner?: Syntax;
  /** The class, for a constructor. */
  readonly constructs?: Syntax | undefined;
  /** It lies in a call, other than by way of a class, which has a `this` of its own. */
  readonly isInCall?: boolean;
}

const CONST_OR_USING = 2 | 4;
const CLASSES = 'ClassDeclaration ClassExpression';
const CALLS = 'CallExpression NewExpression TaggedTemplateExpression JsxElement JsxSelfClosingElement JsxFragment';
const WITHOUT_BODIES =
  'InterfaceDeclaration TypeAliasDeclaration ImportDeclaration ExportDeclaration TypeLiteral FunctionType TypeReference';

/** The expressions that end a file. They can narrow no declaration, but one that assigns to a member can declare it. */
export function statementsOfTail(statements: readonly Syntax[], grammar: Grammar): Syntax[] {
  const mayDeclare = (statement: Syntax): boolean =>
    !grammar.is(statement, 'ExpressionStatement EmptyStatement') ||
    nodesBelow([statement], node => !grammar.isFunction(node)).some(node => grammar.targetOf(node));
  const all = [...statements];
  return all.slice(all.findLastIndex(mayDeclare) + 1);
}

/** In source order. */
export function findCandidates(
  statements: readonly Syntax[],
  tail: readonly Syntax[],
  end: number,
  grammar: Grammar,
): Candidate[] {
  const head = [...statements].slice(0, statements.length - tail.length);
  const top: Scope = { names: new Set(), outer: undefined };
  const candidates: Candidate[] = [{ range: [head.at(-1)?.end ?? 0, end], nodes: tail, scope: top }];
  /** Functions that are called where they are written. Like static blocks, they narrow the variables around them. */
  const runsInPlace = new Set<Syntax>();
  const infersFields = ({ members = [] }: Syntax): boolean =>
    members.some(member => grammar.is(member, 'PropertyDeclaration') && !member.type && !member.initializer);
  const isInferredFrom = (node: Syntax, holder: Syntax | undefined): boolean => {
    if (grammar.is(node, 'Constructor')) return !holder || infersFields(holder);
    return runsInPlace.has(node) || !(node.type ?? grammar.is(node, 'SetAccessor'));
  };

  const pending = head.map(node => ({ node, holder: undefined as Syntax | undefined, scope: top, isInCall: false }));
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node, holder, isInCall } = visit;
    let { scope } = visit;
    if (grammar.is(node, WITHOUT_BODIES)) continue;
    const isConstant = grammar.is(holder, 'VariableDeclarationList') && Number(holder?.flags) & CONST_OR_USING;
    if (grammar.is(node, 'VariableDeclaration Parameter') && node.name && !isConstant)
      for (const name of namesIn([node.name], grammar)) scope.names.add(name);
    if (grammar.is(node, 'CallExpression')) {
      let callee = node.expression;
      while (grammar.is(callee, 'ParenthesizedExpression')) callee = callee?.expression;
      if (callee && !callee.modifiers?.some(modifier => grammar.is(modifier, 'AsyncKeyword'))) runsInPlace.add(callee);
    }
    if (grammar.isFunction(node)) {
      const { body } = node;
      if (body && !isInferredFrom(node, holder)) {
        const constructs = grammar.is(node, 'Constructor') ? holder : undefined;
        candidates.push({ range: [body.pos, body.end], nodes: [body], scope, owner: node, constructs, isInCall });
        continue;
      }
      scope = { names: new Set(), outer: scope };
    }
    const holdsCall = grammar.is(node, CALLS) || (isInCall && !grammar.is(node, CLASSES));
    for (const child of childrenOf(node)) pending.push({ node: child, holder: node, scope, isInCall: holdsCall });
  }
  return candidates.sort((first, second) => first.range[0] - second.range[0]);
}

export function namesIn(roots: readonly Syntax[], grammar: Grammar): string[] {
  return nodesBelow(roots).flatMap(node => (grammar.is(node, 'Identifier') ? (node.text ?? []) : []));
}
