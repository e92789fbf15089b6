import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../ast/functions';
import { createRule } from '../create-rule';
import { NODE_TEST_CALLS } from '../options/node-test-calls';
import { contains } from '../ast/descendants';
import { Flow } from '../flow/flow';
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
    const flow = new Flow(() => true);
    const stores: Store[] = [];

    function faultOf(store: Store): MessageId | undefined {
      const { variable, isElement } = store;
      const observes = (reference: TSESLint.Scope.Reference): boolean =>
        useOfReference(sourceCode, reference) === 'observes';
      if (!variable.references.some(observes)) return isElement ? 'unobservedElement' : 'unobserved';
      if (isElement || !variable.references.some(reference => reference.isWrite() && !reference.init)) return undefined;
      return mayReach(flow, store, variable.references.filter(observes)) ? undefined : 'outOfReach';
    }

    return {
      ...flow.listener,
      ...onStore(sourceCode, store => {
        if (flow.addStart(store.site)) stores.push(store);
      }),
      'Program:exit'() {
        for (const store of stores) {
          const messageId = faultOf(store);
          // A settled promise is a usual first value for a variable, and is meant to be replaced.
          if (!messageId || !startsPromise(context, filter, store.value, messageId === 'outOfReach')) continue;
          if (isExposedToEval(store.variable)) continue;
          context.report({
            node: store.isElement ? store.value : store.name,
            messageId,
            data: { name: store.name.name },
          });
        }
      },
    };
  },
});

/** Whether the stored value can still be in the variable when one of the observers runs. In doubt, it can. */
function mayReach(flow: Flow, { variable, site }: Store, observers: readonly TSESLint.Scope.Reference[]): boolean {
  const isShared = variable.references.some(({ from }) => from.variableScope !== variable.scope.variableScope);
  if (isShared || isInTry(site)) return true;
  const reads = new Set<TSESTree.Node>(observers.map(({ identifier }) => identifier));
  // The name on the left comes before the right side in the code, but is written after that has run.
  const replacements = new Set<TSESTree.Node>(
    variable.references.flatMap(({ identifier }) => {
      const { parent } = identifier;
      const replaces = parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === identifier;
      const readsOld = replaces && observers.some(({ identifier: read }) => contains(parent, read));
      return replaces && !readsOld && !isInTry(parent) ? identifier : [];
    }),
  );
  return !!flow.search(site, step => (reads.has(step) ? 'found' : replacements.has(step) ? 'stop' : undefined), true);
}

/** Any step of a `try` can be its last, which code paths do not show. */
function isInTry(node: TSESTree.Node): boolean {
  const { owner } = executionContext(node);
  for (let outer = node.parent; outer && outer !== owner; outer = outer.parent) {
    if (outer.type === 'TryStatement') return true;
  }
  return false;
}
