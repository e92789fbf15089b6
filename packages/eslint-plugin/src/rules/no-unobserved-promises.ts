import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../ast/functions';
import { createRule } from '../create-rule';
import { Flow } from '../flow/flow';
import type { FunctionFlow } from '../flow/function-flow';
import { NO_SEARCH, type SearchSet, searchesByTopic } from '../flow/search-sets';
import { NODE_TEST_CALLS } from '../options/node-test-calls';
import { perObject } from '../per-object';
import { startsPromise } from '../promises/fresh-promises';
import { ALLOW_LIST_SCHEMAS, type AllowListOptions, promiseFilter } from '../promises/promise-filter';
import { isExposedToEval, onStore, type Store } from '../promises/stores';
import { useOfReference } from '../promises/uses';

type MessageId = 'unobserved' | 'unobservedElement' | 'outOfReach';

export default createRule<[AllowListOptions], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow keeping a promise in a local variable or array where nothing can observe it',
      requiresTypeChecking: true,
      presets: {
        recommended: [{ allowForKnownSafeCalls: NODE_TEST_CALLS }],
        strict: [{ allowForKnownSafeCalls: NODE_TEST_CALLS }],
      },
    },
    messages: {
      unobserved:
        'Nothing awaits, returns or handles what is put in `{{name}}`, so a rejection would go unhandled. Await it, or attach `.catch(handler)`.',
      unobservedElement:
        'Nothing waits for the promises in `{{name}}`, so a rejection of this one would go unhandled. Await `Promise.all({{name}})`.',
      outOfReach:
        'No use of `{{name}}` can see the promise that is put in it here, so a rejection would go unhandled. Await it before `{{name}}` is replaced or goes out of use.',
    },
    schema: [{ type: 'object', additionalProperties: false, properties: ALLOW_LIST_SCHEMAS }],
    defaultOptions: [{ allowForKnownSafeCalls: [], allowForKnownSafePromises: [] }],
  },
  create(context) {
    const { sourceCode } = context;
    const filter = promiseFilter(context, context.options[0]);
    const flow = new Flow<Store>(() => true);

    function report(store: Store, messageId: MessageId): void {
      // A settled promise is a usual first value for a variable, and is meant to be replaced.
      if (!startsPromise(context, filter, store.value, messageId === 'outOfReach')) return;
      if (isExposedToEval(store.variable.scope)) return;
      context.report({ node: store.isElement ? store.value : store.name, messageId, data: { name: store.name.name } });
    }

    return {
      ...flow.listener,
      ...onStore(sourceCode, store => flow.addStart(store)),
      'Program:exit'() {
        for (const fn of flow.functions) {
          for (const store of fn.starts) {
            if (observersOf(store.variable, sourceCode).length > 0) continue;
            report(store, store.isElement ? 'unobservedElement' : 'unobserved');
          }
          for (const store of storesOutOfReach(sourceCode, fn)) report(store, 'outOfReach');
        }
      },
    };
  },
});

const observersOf = perObject((variable: TSESLint.Scope.Variable, sourceCode: TSESLint.SourceCode): TSESTree.Node[] =>
  variable.references.filter(use => useOfReference(sourceCode, use) === 'observes').map(use => use.identifier),
);

/** Whether a variable is assigned again, and only its own function uses it. */
const isReusedAtHome = perObject(
  ({ references, scope }: TSESLint.Scope.Variable): boolean =>
    references.some(use => use.isWrite() && !use.init) &&
    references.every(({ from }) => from.variableScope === scope.variableScope),
);

/** The stores whose value cannot be in the variable any more when one of its observers runs. In doubt, it can. */
function storesOutOfReach(sourceCode: TSESLint.SourceCode, fn: FunctionFlow<Store>): Store[] {
  const stores = fn.starts.filter(
    ({ isElement, variable, site }) =>
      !isElement && isReusedAtHome(variable) && observersOf(variable, sourceCode).length > 0 && !isInTry(site),
  );
  const searchesOf = searchesByTopic(stores, ({ variable }) => [variable]);
  const reads = new Map<TSESTree.Node, SearchSet>();
  const replacements = new Map<TSESTree.Node, SearchSet>();
  for (const variable of new Set(stores.map(store => store.variable))) {
    const observers = observersOf(variable, sourceCode);
    for (const read of observers) reads.set(read, searchesOf(variable));
    // The name on the left comes before the right side in the code, but is written after that has run.
    const readingOld = new Set(observers.flatMap(read => sourceCode.getAncestors(read)));
    for (const { identifier } of variable.references) {
      const { parent } = identifier;
      const replaces = parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === identifier;
      if (replaces && !readingOld.has(parent) && !isInTry(parent)) replacements.set(identifier, searchesOf(variable));
    }
  }
  const reached = fn.search(stores, {
    stops: step => replacements.get(step) ?? NO_SEARCH,
    finds: step => reads.get(step) ?? NO_SEARCH,
    throughExceptions: true,
  });
  return stores.filter(store => !reached.has(store));
}

/** Any step of a `try` can be its last, which code paths do not show. */
function isInTry(node: TSESTree.Node): boolean {
  const { owner } = executionContext(node);
  for (let outer = node.parent; outer && outer !== owner; outer = outer.parent) {
    if (outer.type === 'TryStatement') return true;
  }
  return false;
}
