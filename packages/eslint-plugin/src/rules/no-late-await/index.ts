import { type Checker, isPromise, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { createRule } from '../../create-rule';
import { Flow } from '../../flow/flow';
import type { FunctionFlow } from '../../flow/function-flow';
import { EVERY_SEARCH, NO_SEARCH, type SearchSet, searchesByTopic } from '../../flow/search-sets';
import { startsPromise } from '../../promises/fresh-promises';
import { promiseFilter } from '../../promises/promise-filter';
import { withoutReadonly } from '../../promises/readonly';
import { onStore, type Store } from '../../promises/stores';
import { canBeFollowed, stopsOf } from './stops';
import { describeWait, takesTime, waitAt } from './waits';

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
        'This promise has no handler yet during {{wait}} on line {{line}}. If it rejects then, Node exits, even inside try/catch. Wait for them together with `Promise.all`, or start this one later.',
    },
    schema: [],
    defaultOptions: [],
  },
  create(context) {
    const { sourceCode } = context;
    const filter = promiseFilter(context, {}, isEagerPromise);
    const flow = new Flow<Store>(owner => owner.type === 'Program' || (isFunction(owner) && owner.async));
    const canFail = (value: TSESTree.Node): boolean => startsPromise(context, filter, value, true);

    function lateStores(fn: FunctionFlow<Store>): Map<Store, TSESTree.Node> {
      const stores = fn.hasStep(waitAt) ? fn.starts.filter(store => canBeFollowed(sourceCode, store)) : [];
      const stops = stopsOf(sourceCode, stores, canFail);
      // The first search asks for no types, and finds nothing for nearly every store.
      const suspects = fn.search(stores, { stops, finds: step => (waitAt(step) ? EVERY_SEARCH : NO_SEARCH) });
      const isFailing = (store: Store): boolean => suspects.has(store) && canFail(store.value);
      const failing = searchesByTopic(stores, store => [isFailing(store)])(true);
      const finds = (step: TSESTree.Node): SearchSet => {
        const wait = waitAt(step);
        return wait && takesTime(context, wait) ? EVERY_SEARCH : NO_SEARCH;
      };
      return fn.search(stores, { stops, finds, only: failing });
    }

    const addStep = (node: TSESTree.Node): void => flow.add(node);
    return {
      ...flow.listener,
      ...onStore(sourceCode, store => flow.addStart(store)),
      // A selector of its own, since `onStore` listens for the plain one.
      ':matches(CallExpression, NewExpression):exit': addStep,
      'AwaitExpression:exit': addStep,
      'YieldExpression:exit': addStep,
      'BlockStatement:exit': addStep,
      ':matches(DoWhileStatement, ForStatement, ForInStatement, ForOfStatement[await=false], WhileStatement):exit':
        addStep,
      'BreakStatement:exit': addStep,
      'ContinueStatement:exit': addStep,
      'ReturnStatement:exit': addStep,
      'Program:exit'() {
        for (const [store, step] of flow.functions.flatMap(fn => [...lateStores(fn)])) {
          const wait = waitAt(step) ?? step;
          const data = { wait: describeWait(wait, sourceCode), line: wait.loc.start.line };
          context.report({ node: store.value, messageId: 'lateAwait', data });
        }
      },
    };
  },
});

/** A subtype, such as the query of a database client, may do nothing until its `then` is called. */
function isEagerPromise(checker: Checker, type: Type): boolean {
  if (!isPromise(checker, type)) return false;
  const plain = withoutReadonly(checker, type);
  const parts = checker.kindOf(plain) === 'intersection' ? checker.membersOf(plain) : [plain];
  return parts.some(part => {
    const symbol = checker.symbolOf(part);
    return symbol !== undefined && checker.nameOf(symbol) === 'Promise';
  });
}
