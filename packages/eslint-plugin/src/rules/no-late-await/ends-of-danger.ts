import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../../ast/functions';
import { outermostWrapper } from '../../ast/wrappers';
import { descendantsOf } from '../../promises/descendants';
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
  const isRetest = retestOf(sourceCode, site);
  return step => ends.has(step) || isRetest(step);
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
