import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../../ast/functions';
import { outermostWrapper } from '../../ast/wrappers';
import { methodCall } from '../../promises/chains';
import { contains, descendantsOf } from '../../ast/descendants';
import type { Store } from '../../promises/stores';
import { useOfReference } from '../../promises/uses';
import { retestOf } from './retests';

/**
 * A test for the steps after which a stored promise may have a handler, or can no longer be followed. `undefined` if
 * it cannot be followed at all, or never gets a handler, which is for no-unobserved-promises to say.
 */
export function endsOfDanger(
  sourceCode: TSESLint.SourceCode,
  { variable, name, site }: Store,
): ((step: TSESTree.Node) => boolean) | undefined {
  const home = variable.scope.variableScope;
  if (sourceCode.getScope(name).variableScope !== home) return undefined;
  const ends = new Set<TSESTree.Node>();
  let isObserved = false;
  for (const reference of variable.references) {
    const use = useOfReference(sourceCode, reference);
    isObserved ||= use === 'observes';
    if (reference.from.variableScope === home) {
      const { identifier } = reference;
      if (reference.isWrite() || (use === 'tests' && maySteer(sourceCode, identifier, variable))) ends.add(identifier);
      else if (use === 'observes' && !isAwaitedInTurn(sourceCode, identifier))
        ends.add(receivingCall(identifier) ?? identifier);
    } else if (use === 'observes') {
      const closure = outermostClosure(reference.from, home);
      // One that exists already can be called, and attach a handler, at any time.
      const isLater = closure.type.endsWith('FunctionExpression') && closure.range[0] >= site.range[1];
      if (!isLater) return undefined;
      ends.add(closure);
    }
  }
  if (!isObserved) return undefined;
  const isRetest = retestOf(sourceCode, site);
  return step => ends.has(step) || isRetest(step);
}

/** A call gets a promise only once all of its arguments have been evaluated, as in `Promise.all([p, await next()])`. */
function receivingCall(value: TSESTree.Node): TSESTree.Node | undefined {
  const node = outermostWrapper(value);
  const { parent } = node;
  if (parent?.type === 'ArrayExpression' || parent?.type === 'SpreadElement') return receivingCall(parent);
  if (parent?.type !== 'CallExpression' && parent?.type !== 'NewExpression') return undefined;
  return parent.callee === node ? undefined : parent;
}

const STEERING =
  /^(?:(?:Assignment|Await|Update|Yield)Expression|(?:Break|Continue|Return|Throw)Statement|VariableDeclaration)$/;

/**
 * Whether a test of the variable may decide if it gets a handler, so that some code paths past it cannot happen. It
 * does not in a statement that only acts, such as `log(jobs.length);`.
 */
function maySteer(sourceCode: TSESLint.SourceCode, test: TSESTree.Node, variable: TSESLint.Scope.Variable): boolean {
  let statement = test;
  while (statement.parent && !/(?:Statement|Declaration)$/.test(statement.type)) statement = statement.parent;
  if (statement.type !== 'ExpressionStatement' && statement.type !== 'IfStatement') return true;
  return (
    descendantsOf(sourceCode, statement).some(({ type }) => STEERING.test(type)) ||
    variable.references.some(
      reference => contains(statement, reference.identifier) && useOfReference(sourceCode, reference) === 'observes',
    )
  );
}

function outermostClosure(scope: TSESLint.Scope.Scope, home: TSESLint.Scope.Scope): TSESTree.Node {
  let inner = scope.variableScope;
  while (inner.upper && inner.upper.variableScope !== home) inner = inner.upper.variableScope;
  return inner.block;
}

/** A loop over an array that waits in each turn reaches the later promises only after it has waited. */
function isAwaitedInTurn(sourceCode: TSESLint.SourceCode, identifier: TSESTree.Node): boolean {
  const held = outermostWrapper(identifier);
  const call = held.parent?.parent && methodCall(sourceCode, held.parent.parent);
  const isIterator = call?.receiver === held && (call.method === 'entries' || call.method === 'values');
  const list = isIterator ? (held.parent?.parent as TSESTree.Node) : held;
  const loop = list.parent;
  if (loop?.type !== 'ForOfStatement' || loop.right !== list) return false;
  const { owner } = executionContext(loop);
  return (
    loop.await ||
    descendantsOf(sourceCode, loop.body).some(
      node => node.type === 'AwaitExpression' && executionContext(node).owner === owner,
    )
  );
}
