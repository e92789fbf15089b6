import { getTypeServices } from '@typeward/parser-services';
import { awaitability, type Checker, isPromise, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { executionContext, isFunction } from '../../ast/functions';
import { skipWrappers } from '../../ast/wrappers';
import { createRule } from '../../create-rule';
import { promiseStaticCall } from '../../promises/chains';
import { Flow } from '../../flow/flow';
import { startsPromise } from '../../promises/fresh-promises';
import { promiseFilter } from '../../promises/promise-filter';
import { onStore, type Store } from '../../promises/stores';
import { endsOfDanger } from './ends-of-danger';

const LONGEST_QUOTE = 50;

export default createRule<[], 'lateAwait'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow awaiting something else while a stored promise has no rejection handler',
      requiresTypeChecking: true,
      presets: { strict: true },
    },
    messages: {
      lateAwait:
        'This promise has no handler yet during `{{wait}}` on line {{line}}. If it rejects then, Node exits, even inside try/catch. Wait for them together with `Promise.all`, or start this one later.',
    },
    schema: [],
    defaultOptions: [],
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    const filter = promiseFilter(context, {}, isEagerPromise);
    const flow = new Flow(owner => owner.type === 'Program' || (isFunction(owner) && owner.async));
    const stores: Store[] = [];
    const waitingOwners = new Set<TSESTree.Node>();

    /** Node looks for unhandled rejections only when no microtask is left, so awaiting a plain value is too short. */
    function takesTime(value: TSESTree.Node): boolean {
      const call = promiseStaticCall(sourceCode, skipWrappers(value));
      if (call?.method === 'resolve') return call.args.some(takesTime);
      return awaitability(types.checker, types.typeAt(value)) !== 'never';
    }

    function firstWait(store: Store, counts: (wait: TSESTree.Node) => boolean): TSESTree.Node | undefined {
      const endsDanger = endsOfDanger(sourceCode, store);
      if (!endsDanger) return undefined;
      return flow.search(
        store.site,
        step => (endsDanger(step) ? 'stop' : isWait(step) && counts(step) ? 'found' : undefined),
        false,
      );
    }

    function quote(wait: TSESTree.Node): string {
      const text = wait.type === 'ForOfStatement' ? 'for await' : sourceCode.getText(wait).replace(/\s+/g, ' ');
      return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
    }

    return {
      ...flow.listener,
      ...onStore(sourceCode, store => {
        if (flow.addStart(store.site)) stores.push(store);
      }),
      // A selector of its own, since `onStore` listens for the plain one.
      ':matches(CallExpression, NewExpression):exit': (node: TSESTree.Node) => flow.add(node),
      'AwaitExpression:exit'(node) {
        flow.add(node);
        waitingOwners.add(executionContext(node).owner);
      },
      ForOfStatement(node) {
        if (node.await) waitingOwners.add(executionContext(node).owner);
      },
      'Program:exit'() {
        for (const store of stores) {
          if (!waitingOwners.has(executionContext(store.site).owner)) continue;
          // The first search asks for no types, and finds nothing for nearly every store.
          if (!firstWait(store, () => true) || !startsPromise(context, filter, store.value, true)) continue;
          const wait = firstWait(store, step => step.type !== 'AwaitExpression' || takesTime(step.argument));
          if (!wait) continue;
          const data = { wait: quote(wait), line: wait.loc.start.line };
          context.report({ node: store.value, messageId: 'lateAwait', data });
        }
      },
    };
  },
});

function isWait(step: TSESTree.Node): boolean {
  return step.type === 'AwaitExpression' || step.type === 'ForOfStatement';
}

/** A subtype, such as the query of a database client, may do nothing until its `then` is called. */
function isEagerPromise(checker: Checker, type: Type): boolean {
  if (!isPromise(checker, type)) return false;
  const parts = checker.kindOf(type) === 'intersection' ? checker.membersOf(type) : [type];
  return parts.some(part => {
    const symbol = checker.symbolOf(part);
    return symbol !== undefined && checker.nameOf(symbol) === 'Promise';
  });
}
