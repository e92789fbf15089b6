import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains, descendantsOf } from '../../ast/descendants';
import { outermostWrapper } from '../../ast/wrappers';
import { perObject } from '../../per-object';
import { useOfReference } from '../../promises/uses';
import { isAwaitedInTurn, loopsAround, type Take, takeAt } from './lists';
import { disposedBy, suspends } from './waits';

/** The steps after which what is stored in a variable may have a handler, or can no longer be followed. */
export interface EndsOfDanger {
  readonly forAll: readonly TSESTree.Node[];
  /** These end nothing for a promise that stays in a list while another is awaited. */
  readonly forTaken: readonly TSESTree.Node[];
  readonly takes: readonly Take[];
  /**
   * Where the first closure that uses the variable is written. One that exists already can be called, and attach a
   * handler, at any time, so a later store cannot be followed.
   */
  readonly firstClosure: number;
}

/** `undefined` if the variable never gets a handler, which is for no-unobserved-promises to say. */
export const endsOfDanger: (
  variable: TSESLint.Scope.Variable,
  sourceCode: TSESLint.SourceCode,
) => EndsOfDanger | undefined = perObject(
  (variable: TSESLint.Scope.Variable, sourceCode: TSESLint.SourceCode): EndsOfDanger | undefined => {
    const home = variable.scope.variableScope;
    const forAll: TSESTree.Node[] = [];
    const forTaken: TSESTree.Node[] = [];
    const takes: Take[] = [];
    const tests: TSESTree.Node[] = [];
    const observers = new Map<TSESTree.Node, Observer>();
    let firstClosure = Infinity;

    for (const reference of variable.references) {
      const { identifier, from } = reference;
      const use = useOfReference(sourceCode, reference);
      if (use === 'observes') observers.set(identifier, 'whole');
      if (from.variableScope !== home) {
        if (use !== 'observes') continue;
        const closure = outermostClosure(from, home);
        firstClosure = Math.min(firstClosure, closure.type.endsWith('FunctionExpression') ? closure.range[0] : 0);
        forAll.push(closure);
      } else if (reference.isWrite()) forAll.push(identifier);
      else if (use === 'tests') tests.push(identifier);
      else if (use === 'observes') {
        const take = takeAt(sourceCode, identifier);
        if (take) {
          takes.push(take);
          forTaken.push(identifier);
        }
        if (take || isAwaitedInTurn(sourceCode, identifier)) observers.set(identifier, 'element');
        else if (!isReturnedBeforeDisposal(identifier)) forAll.push(receivingCall(identifier) ?? identifier);
      }
    }
    if (observers.size === 0) return undefined;
    const loop = loopWithAll([...observers.keys()], variable);
    if (loop) forAll.push(loop);

    const isOnlyTaken = takes.length > 0 && ![...observers.values()].includes('whole');
    const steeredBy = perObject((statement: TSESTree.Node) => whatIsSteered(sourceCode, statement, observers));
    for (const test of tests) {
      const steered = steeredBy(statementOf(test));
      if (steered) (isOnlyTaken || steered === 'element' ? forTaken : forAll).push(test);
    }
    return { forAll, forTaken, takes, firstClosure };
  },
);

/** Whether a use can give a handler to all that the variable holds, or only to one element at a time. */
type Observer = 'whole' | 'element';

/**
 * The loop that holds every use that can give a handler. Code that is written so expects a turn of it, and a way past it
 * without one, if there is any, leads to no late handler but to none.
 */
function loopWithAll(uses: readonly TSESTree.Node[], variable: TSESLint.Scope.Variable): TSESTree.Node | undefined {
  const loop = uses[0] && loopsAround(uses[0]).findLast(outer => !contains(outer, variable.identifiers[0] ?? outer));
  // As a step, a `for await` stands for each of its turns.
  return loop && !suspends(loop) && uses.every(use => contains(loop, use)) ? loop : undefined;
}

/** A call gets a promise only once all of its arguments have been evaluated, as in `Promise.all([p, await next()])`. */
function receivingCall(value: TSESTree.Node): TSESTree.Node | undefined {
  const node = outermostWrapper(value);
  const { parent } = node;
  if (parent?.type === 'ArrayExpression' || parent?.type === 'SpreadElement') return receivingCall(parent);
  if (parent?.type !== 'CallExpression' && parent?.type !== 'NewExpression') return undefined;
  return parent.callee === node ? undefined : parent;
}

/** The caller gets a returned promise only once each `await using` around the `return` has been disposed of. */
function isReturnedBeforeDisposal(value: TSESTree.Node): boolean {
  const { parent } = outermostWrapper(value);
  return parent?.type === 'ReturnStatement' && disposedBy(parent) !== undefined;
}

function statementOf(node: TSESTree.Node): TSESTree.Node {
  let statement = node;
  while (statement.parent && !/(?:Statement|Declaration)$/.test(statement.type)) statement = statement.parent;
  return statement;
}

const STEERING =
  /^(?:(?:Assignment|Await|Update|Yield)Expression|(?:Break|Continue|Return|Throw)Statement|VariableDeclaration)$/;

/**
 * A test of the variable may decide if it gets a handler, so that some code paths past it cannot happen. It decides
 * nothing in a statement that only acts, such as `log(jobs.length);`.
 */
function whatIsSteered(
  sourceCode: TSESLint.SourceCode,
  statement: TSESTree.Node,
  observers: ReadonlyMap<TSESTree.Node, Observer>,
): Observer | undefined {
  const nodes = descendantsOf(sourceCode, statement);
  const inside = nodes.flatMap(node => observers.get(node) ?? []);
  if (inside.length > 0) return inside.includes('whole') ? 'whole' : 'element';
  const mayOnlyAct = statement.type === 'ExpressionStatement' || statement.type === 'IfStatement';
  return mayOnlyAct && !nodes.some(({ type }) => STEERING.test(type)) ? undefined : 'whole';
}

function outermostClosure(scope: TSESLint.Scope.Scope, home: TSESLint.Scope.Scope): TSESTree.Node {
  let inner = scope.variableScope;
  while (inner.upper && inner.upper.variableScope !== home) inner = inner.upper.variableScope;
  return inner.block;
}
