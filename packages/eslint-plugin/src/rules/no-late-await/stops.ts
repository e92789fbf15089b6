import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { NO_SEARCH, type SearchSet, searchesByTopic } from '../../flow/search-sets';
import { groupBy } from '../../group-by';
import type { Store } from '../../promises/stores';
import { endsOfDanger } from './ends-of-danger';
import { storesLeftBehind } from './lists';
import { retestsOf } from './retests';

/** Whether all that can give a stored promise a handler shows in the flow of the function that stores it. */
export function canBeFollowed(sourceCode: TSESLint.SourceCode, { variable, name, site }: Store): boolean {
  if (sourceCode.getScope(name).variableScope !== variable.scope.variableScope) return false;
  const ends = endsOfDanger(variable, sourceCode);
  return ends !== undefined && ends.firstClosure >= site.range[1];
}

/** For each step, the stores that are out of danger after it, or cannot be followed past it. */
export function stopsOf(
  sourceCode: TSESLint.SourceCode,
  stores: readonly Store[],
  canFail: (value: TSESTree.Node) => boolean,
): (step: TSESTree.Node) => SearchSet {
  const byVariable = groupBy(stores, store => store.variable);
  const searchesOf = searchesByTopic<Store, object>(stores, store => [store, store.variable]);
  const stops = new Map<TSESTree.Node, SearchSet>();
  const addStops = (steps: readonly TSESTree.Node[], searches: SearchSet): void => {
    for (const step of steps) {
      const others = stops.get(step);
      stops.set(step, others ? others | searches : searches);
    }
  };
  for (const [variable, own] of byVariable) {
    const { forAll = [], forTaken = [], takes = [] } = endsOfDanger(variable, sourceCode) ?? {};
    const left = takes.length > 0 ? storesLeftBehind(sourceCode, own, takes, canFail) : [];
    addStops(forAll, searchesOf(variable));
    addStops(
      forTaken,
      left.reduce((taken, store) => taken ^ searchesOf(store), searchesOf(variable)),
    );
  }
  const retested = retestsOf(sourceCode, stores);
  return step => {
    const [ended, untraceable] = [stops.get(step) ?? NO_SEARCH, retested(step)];
    return untraceable ? ended | untraceable : ended;
  };
}
