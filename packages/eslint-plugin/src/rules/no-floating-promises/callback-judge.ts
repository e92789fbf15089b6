import { getTypeServices } from '@typeward/parser-services';
import { hasThenable, possibleCallSignatures } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../ast/functions';
import type { AnalysisContext } from '../../analysis-context';
import { isCall, type MethodCall } from '../../promises/chains';
import { contains } from '../../ast/descendants';
import { type Exit, unguardedExits } from '../../flow/exits';
import { localFunction } from '../../scopes/local-functions';
import { isUnlikelyToReject } from '../../promises/never-rejecting';
import type { PromiseFilter } from '../../promises/promise-filter';
import { followConstants } from '../../scopes/variables';
import { alwaysThrows } from '../../flow/always-throws';
import { type Fault, type FaultFinder, firstFault } from './faults';

/** Decides, for `checkHandlers`, whether the callbacks at the end of a chain make it reject again. */
export class CallbackJudge {
  readonly #context: AnalysisContext;
  readonly #filter: PromiseFilter;
  readonly #ofValue: FaultFinder;
  /** The callbacks that are being read, so that one that names itself ends the search. */
  readonly #open = new Set<FunctionNode>();

  constructor(context: AnalysisContext, filter: PromiseFilter, ofValue: FaultFinder) {
    this.#context = context;
    this.#filter = filter;
    this.#ofValue = ofValue;
  }

  /** For a `catch` or a `then` that has a rejection handler. */
  ofHandlingLink({ method, args: [first, second] }: MethodCall): Fault | undefined {
    if (method === 'catch') return this.#ofCallback(first, true);
    return this.#ofCallback(second, true) ?? (this.#ofCallback(first, false) && 'success-rejects');
  }

  ofFinally(callback: TSESTree.Node | undefined): Fault | undefined {
    return this.#ofCallback(callback, false) && 'finally-rejects';
  }

  /** @param isHandler As in a `catch` block, the calls in a rejection handler are assumed to return. */
  #ofCallback(callback: TSESTree.Node | undefined, isHandler: boolean): Fault | undefined {
    if (!callback || callback.type === 'SpreadElement') return undefined;
    return firstFault(this.#context.sourceCode, callback, ({ node }) => {
      if (!isFunction(node) && this.#filter.isSafeFunction(node)) return undefined;
      const fn = localFunction(this.#context.sourceCode, node);
      if (fn) return this.#ofBody(fn, isHandler);
      return this.#returnsPromise(node) ? 'handler-rejects' : undefined;
    });
  }

  #ofBody(fn: FunctionNode, isHandler: boolean): Fault | undefined {
    if (fn.generator || this.#open.has(fn)) return undefined;
    if (alwaysThrows(this.#context.sourceCode, fn)) return 'handler-throws';
    this.#open.add(fn);
    try {
      const rejects = unguardedExits(this.#context.sourceCode, fn).some(exit => this.#rejectsAt(exit, fn, isHandler));
      return rejects ? 'handler-rejects' : undefined;
    } finally {
      this.#open.delete(fn);
    }
  }

  #rejectsAt(exit: Exit, fn: FunctionNode, isHandler: boolean): boolean {
    if (exit.kind === 'call') {
      if (!fn.async || isHandler || exit.isCleanup) return false;
      const { checker, typeAt } = getTypeServices(this.#context);
      // A call that gives a promise is judged where that is awaited or returned.
      return !hasThenable(checker, typeAt(exit.node));
    }
    if (!('value' in exit)) return fn.async;
    const { sourceCode } = this.#context;
    const rejects: FaultFinder = part => {
      const node = followConstants(sourceCode, part.node);
      if (exit.kind === 'return' && !(isCall(node) && contains(fn, node))) return undefined;
      const fault = this.#ofValue({ ...part, node: isCall(node) ? node : part.node });
      return fault && fault !== 'list' && !isUnlikelyToReject(this.#context, node) ? fault : undefined;
    };
    return firstFault(sourceCode, exit.value, rejects) !== undefined;
  }

  /** With overloads, which one the chain calls is not known, so all of them must. */
  #returnsPromise(fn: TSESTree.Node): boolean {
    const { checker, typeAt } = getTypeServices(this.#context);
    const signatures = possibleCallSignatures(checker, typeAt(fn));
    return (
      signatures.length > 0 &&
      signatures.every(signature => this.#filter.shapeOf(checker.returnType(signature)) === 'promise')
    );
  }
}
