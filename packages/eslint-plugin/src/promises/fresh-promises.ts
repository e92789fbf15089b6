import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  hasThenable,
  isNullish,
  mayReturnThenable,
  possibleCallSignatures,
  type Type,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { alwaysThrows } from '../flow/always-throws';
import type { AnalysisContext } from '../analysis-context';
import { isCall, methodCall, promiseStaticCall } from './chains';
import { returnedValues } from '../flow/exits';
import { elementMaker, passedThrough } from './lists';
import { localFunction } from '../scopes/local-functions';
import { catchesOwnFailures, functionIsUnlikelyToReject, isUnlikelyToReject } from './never-rejecting';
import { resultsOf } from '../flow/outcomes';
import type { PromiseFilter } from './promise-filter';
import { rejectionHandler } from './rejection-handlers';

/** Methods that, on a map, a cache or a queue, give a promise that it already held. */
const LOOKUPS = /^(?:at|deref|dequeue|find|findLast|first|get|getOrInsert\w*|last|peek\w*|pop|shift)$/;

/**
 * Whether an expression starts a promise, or an array of them, that has no rejection handler yet.
 *
 * @param mustBeAbleToFail Leaves out timers, settled values and others that give no reason to expect a rejection.
 */
export function startsPromise(
  context: AnalysisContext,
  filter: PromiseFilter,
  expression: TSESTree.Node,
  mustBeAbleToFail: boolean,
): boolean {
  return new Search(context, filter, mustBeAbleToFail).inValue(expression);
}

class Search {
  readonly #context: AnalysisContext;
  readonly #filter: PromiseFilter;
  readonly #mustBeAbleToFail: boolean;
  readonly #types: TypeServices;
  readonly #seen = new Set<FunctionNode>();

  constructor(context: AnalysisContext, filter: PromiseFilter, mustBeAbleToFail: boolean) {
    this.#context = context;
    this.#filter = filter;
    this.#mustBeAbleToFail = mustBeAbleToFail;
    this.#types = getTypeServices(context);
  }

  inValue(expression: TSESTree.Node): boolean {
    const value = expression.type === 'SpreadElement' ? expression.argument : expression;
    return resultsOf(this.#context.sourceCode, value).some(({ node, assertion }) => {
      const starts =
        node.type === 'ArrayExpression'
          ? node.elements.some(element => element && this.inValue(element))
          : isCall(node) && this.#inCall(node);
      return starts && !(assertion && this.#filter.isSafeType(this.#types.typeAt(assertion)));
    });
  }

  #inCall(node: TSESTree.Node): boolean {
    const shape = this.#filter.shapeOf(this.#types.typeAt(node));
    if (!shape || this.#filter.isSafeCall(node)) return false;
    const source = passedThrough(this.#context, node) ?? this.#adopted(node);
    if (source) return this.inValue(source);
    const callee = node.type === 'CallExpression' ? localFunction(this.#context.sourceCode, node.callee) : undefined;
    if (callee && !callee.async) return this.#inResults(callee);
    if (shape === 'list') return this.#inElements(node);
    if (this.#isLookup(node) || this.#isHandled(node)) return false;
    if (node.type === 'CallExpression' && this.#givesTypeArgument(node)) return this.#inCallbacks(node);
    return !(this.#mustBeAbleToFail ? isUnlikelyToReject : catchesOwnFailures)(this.#context, node);
  }

  /** A function that is declared to return `T` or `T[K]` does not know of a promise, so it only hands one on. */
  #givesTypeArgument(call: TSESTree.CallExpression): boolean {
    const { checker, resolvedSignature } = this.#types;
    const signature = resolvedSignature(call);
    if (!signature) return false;
    const results = unionMembers(checker, checker.declaredReturnType(signature));
    const isOpen = (type: Type): boolean =>
      checker.kindOf(type) === 'type-parameter' ||
      (checker.kindOf(type) === 'deferred' && !checker.conditionalParts(type));
    const isKnown = (type: Type): boolean => !isOpen(type) && hasThenable(checker, type);
    return results.some(isOpen) && !results.some(isKnown) && !checker.returnsThis(signature);
  }

  /** What `run(task)` or `task.call(self)` hands on is the result of `task`. */
  #inCallbacks(call: TSESTree.CallExpression): boolean {
    const { sourceCode } = this.#context;
    const { checker, typeAt } = this.#types;
    const link = methodCall(sourceCode, call);
    const callbacks = link?.method === 'call' || link?.method === 'apply' ? [link.receiver] : call.arguments;
    return callbacks.some(callback => {
      if (callback.type === 'SpreadElement' || this.#filter.isSafeFunction(callback)) return false;
      const fn = localFunction(sourceCode, callback);
      if (fn && !fn.async) return this.#inResults(fn);
      if (!mayReturnThenable(checker, typeAt(callback))) return false;
      return !this.#mustBeAbleToFail || !functionIsUnlikelyToReject(this.#context, callback);
    });
  }

  /** Any other call that gives an array may give promises that are held elsewhere. */
  #inElements(node: TSESTree.Node): boolean {
    const maker = elementMaker(this.#context, node);
    if (!maker || this.#filter.isSafeFunction(maker)) return false;
    const fn = localFunction(this.#context.sourceCode, maker);
    if (fn && !fn.async) return this.#inResults(fn);
    return !this.#mustBeAbleToFail || !functionIsUnlikelyToReject(this.#context, maker);
  }

  #inResults(fn: FunctionNode): boolean {
    if (this.#seen.has(fn)) return false;
    this.#seen.add(fn);
    return returnedValues(this.#context.sourceCode, fn).some(value => this.inValue(value));
  }

  /** `Promise.resolve(promise)` is that promise. */
  #adopted(node: TSESTree.Node): TSESTree.Node | undefined {
    const call = promiseStaticCall(this.#context.sourceCode, node);
    const value = call?.method === 'resolve' ? call.args[0] : undefined;
    return value && hasThenable(this.#types.checker, this.#types.typeAt(value)) ? value : undefined;
  }

  /** `cache.get(key)` can give nothing, which tells it from `http.get(url)`. */
  #isLookup(node: TSESTree.Node): boolean {
    if (node.type !== 'CallExpression') return false;
    const method = methodCall(this.#context.sourceCode, node)?.method ?? '';
    if (!LOOKUPS.test(method)) return false;
    const { checker, typeAt } = this.#types;
    return (
      method.startsWith('getOrInsert') ||
      possibleCallSignatures(checker, typeAt(node.callee)).some(signature =>
        alternatives(checker, checker.returnType(signature)).some(type => isNullish(checker, type)),
      )
    );
  }

  #isHandled(node: TSESTree.Node): boolean {
    const { sourceCode } = this.#context;
    const link = methodCall(sourceCode, node);
    if (!link) return false;
    if (link.method === 'finally') {
      return resultsOf(sourceCode, link.receiver).every(
        part => this.#isHandled(part.node) || this.#filter.isSafeCall(part.node),
      );
    }
    if (rejectionHandler(this.#context, link) !== 'present') return false;
    const handler = link.args[link.method === 'catch' ? 0 : 1];
    const fn = handler && localFunction(sourceCode, handler);
    return !fn || !alwaysThrows(sourceCode, fn);
  }
}
