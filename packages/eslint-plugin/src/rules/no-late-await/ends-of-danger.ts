import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../../ast/functions';
import { outermostWrapper } from '../../ast/wrappers';
import { contains, descendantsOf } from '../../promises/descendants';
import type { Store } from '../../promises/stores';
import { useOfReference } from '../../promises/uses';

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
      const isEnd = reference.isWrite() || (use !== 'ignores' && !isAwaitedInTurn(sourceCode, reference.identifier));
      if (isEnd) ends.add(reference.identifier);
    } else if (use === 'observes') {
      const closure = outermostClosure(reference.from, home);
      // One that exists already can be called, and attach a handler, at any time.
      const isLater = closure.type.endsWith('FunctionExpression') && closure.range[0] >= site.range[1];
      if (!isLater) return undefined;
      ends.add(closure);
    }
  }
  if (!isObserved) return undefined;
  // In `if (eager) p = load(); …; if (eager) await p;` the path that takes only the first branch cannot happen.
  const guards = guardNames(sourceCode, site);
  return step =>
    ends.has(step) || (step.type === 'Identifier' && guards.has(step.name) && isInCondition(sourceCode, step));
}

function outermostClosure(scope: TSESLint.Scope.Scope, home: TSESLint.Scope.Scope): TSESTree.Node {
  let inner = scope.variableScope;
  while (inner.upper && inner.upper.variableScope !== home) inner = inner.upper.variableScope;
  return inner.block;
}

/** A loop over an array that waits in each turn reaches the later promises only after it has waited. */
function isAwaitedInTurn(sourceCode: TSESLint.SourceCode, identifier: TSESTree.Node): boolean {
  const list = outermostWrapper(identifier);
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

/** The part of a node that decides whether its other parts run. */
function conditionOf(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}

/** The names in the conditions that decide whether a promise is stored. */
function guardNames(sourceCode: TSESLint.SourceCode, site: TSESTree.Node): Set<string> {
  const { owner } = executionContext(site);
  const deciding = descendantsOf(sourceCode, site);
  for (let outer = site.parent; outer && outer !== owner; outer = outer.parent) deciding.push(outer);
  const parts = deciding
    .flatMap(node => conditionOf(node) ?? [])
    .flatMap(condition => descendantsOf(sourceCode, condition));
  return new Set(parts.flatMap(part => (part.type === 'Identifier' ? part.name : [])));
}

function isInCondition(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return sourceCode.getAncestors(node).some(outer => {
    const condition = conditionOf(outer);
    return condition !== undefined && contains(condition, node);
  });
}
