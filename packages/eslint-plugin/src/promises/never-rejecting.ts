import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { alternatives, awaitability, isPromise, listElements, possibleCallSignatures } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { descendantsOf } from '../ast/descendants';
import { enclosingFunction, type FunctionNode, methodOf } from '../ast/functions';
import { skipWrappers } from '../ast/wrappers';
import type { AnalysisContext } from '../analysis-context';
import { methodCall, promiseStaticCall } from './chains';
import { alwaysThrows } from '../flow/always-throws';
import { type Exit, unguardedExits } from '../flow/exits';
import { isDeferredOfOthers } from './deferreds';
import { startsNoRejection } from './executors';
import { elementMaker } from './lists';
import { importedFunction } from '../scopes/imported-functions';
import { localFunction, valuesOfField } from '../scopes/local-functions';
import { isKnownToThrow } from '../flow/throwing';
import { followConstants, isGlobal } from '../scopes/variables';

/*
 * A strict proof reads only this file, and assumes two things: reading a property does not throw, and a call in a `catch` or
 * `finally` block, or in a rejection handler, returns unless `isKnownToThrow` says otherwise.
 */

/** Whether the value of an expression provably is no promise that rejects. */
export function promiseNeverRejects(context: AnalysisContext, expression: TSESTree.Node): boolean {
  return new Proof(context).ofValue(expression);
}

/**
 * Whether calling a function provably gives no promise that rejects.
 *
 * @param fn A function, or an expression that stands for one.
 */
export function functionNeverRejects(context: AnalysisContext, fn: TSESTree.Node): boolean {
  return new Proof(context).ofFunction(fn);
}

/** Whether a callback of `catch` or `finally` provably does not make its chain reject. */
export function handlerNeverRejects(context: AnalysisContext, handler: TSESTree.Node): boolean {
  return new Proof(context).ofHandler(handler);
}

/**
 * Less than a proof, for checks that must not report a promise without a reason to think that it can fail. It also assumes
 * that calls return in an executor, in a callback of `then` and beside a `try` that catches every wait, and that
 * `allSettled` can iterate what it is given. It reads the functions that this file calls in other files of the project,
 * and assumes that no other file writes a field of this file's classes.
 */
export function isUnlikelyToReject(context: AnalysisContext, expression: TSESTree.Node): boolean {
  return new Proof(context, 'lenient').ofValue(expression);
}

/** The same for what a function gives. */
export function functionIsUnlikelyToReject(context: AnalysisContext, fn: TSESTree.Node): boolean {
  return new Proof(context, 'lenient').ofFunction(fn);
}

/** Whether a call runs a function of this file that catches its own failures, which is as good as a `.catch()` on it. */
export function catchesOwnFailures(context: AnalysisContext, call: TSESTree.Node): boolean {
  const { sourceCode } = context;
  const runs = call.type === 'NewExpression' ? call.arguments[0] : call.type === 'CallExpression' && call.callee;
  const fn = runs && localFunction(sourceCode, runs);
  if (!fn || !catchesWait(sourceCode, fn, unguardedExits(sourceCode, fn))) return false;
  return functionIsUnlikelyToReject(context, fn) && isUnlikelyToReject(context, call);
}

/** In another file, no further import is followed. */
type Mode = 'lenient-in-other-file' | 'lenient' | 'strict';

/** Every step must hold, so a step that is met again, as in recursion, adds nothing and counts as proved. */
class Proof {
  readonly #context: AnalysisContext;
  readonly #types: TypeServices;
  readonly #isLenient: boolean;
  readonly #followsImports: boolean;
  readonly #values = new Set<TSESTree.Node>();
  readonly #functions = new Set<TSESTree.Node>();

  constructor(context: AnalysisContext, mode: Mode = 'strict') {
    this.#isLenient = mode !== 'strict';
    this.#followsImports = mode === 'lenient';
    this.#context = context;
    this.#types = getTypeServices(context);
  }

  ofValue(expression: TSESTree.Node): boolean {
    if (this.#values.has(expression)) return true;
    this.#values.add(expression);
    const node = followConstants(this.#context.sourceCode, expression);
    switch (node.type) {
      case 'AwaitExpression':
      case 'Literal':
        return true;
      case 'ConditionalExpression':
        return this.ofValue(node.consequent) && this.ofValue(node.alternate);
      case 'LogicalExpression':
        return this.ofValue(node.left) && this.ofValue(node.right);
      case 'SequenceExpression':
        return node.expressions.slice(-1).every(last => this.ofValue(last));
      case 'CallExpression':
        return this.#ofCall(node);
      case 'NewExpression':
        return this.#isLenient && this.#isNewPromise(node)
          ? startsNoRejection(this.#context.sourceCode, node.arguments[0])
          : this.#isNoPromise(node);
      case 'MemberExpression':
        return this.#isNoPromise(skipWrappers(expression)) || (this.#isLenient && this.#ofField(node));
      default:
        return this.#isNoPromise(skipWrappers(expression));
    }
  }

  ofFunction(expression: TSESTree.Node): boolean {
    const node = skipWrappers(expression);
    if (node.type === 'ConditionalExpression')
      return this.ofFunction(node.consequent) && this.ofFunction(node.alternate);
    const fn = localFunction(this.#context.sourceCode, node);
    return fn ? this.#ofBody(fn) : this.#returnsNoPromise(node) || this.#ofImported(node);
  }

  #ofField(access: TSESTree.MemberExpression): boolean {
    if (isDeferredOfOthers(this.#context, access.object)) return true;
    const values = valuesOfField(this.#context.sourceCode, access);
    return values.length > 0 && values.every(value => this.ofValue(value));
  }

  #ofImported(callee: TSESTree.Node): boolean {
    const found = this.#followsImports ? importedFunction(this.#context, callee) : undefined;
    if (!found || isStub(found.context.sourceCode, found.fn)) return false;
    return new Proof(found.context, 'lenient-in-other-file').#ofBody(found.fn);
  }

  #ofBody(fn: FunctionNode): boolean {
    if (fn.generator || this.#functions.has(fn)) return true;
    this.#functions.add(fn);
    const { sourceCode } = this.#context;
    const exits = unguardedExits(sourceCode, fn);
    // What a function that is not async throws reaches its caller at once, and no promise.
    if (!fn.async) return exits.every(exit => exit.kind !== 'return' || this.#ofExit(exit, false));
    if (!this.#isLenient || !catchesWait(sourceCode, fn, exits)) return exits.every(exit => this.#ofExit(exit, false));
    return exits.every(exit => {
      const callee = exit.kind === 'call' && exit.isCleanup ? localFunction(sourceCode, exit.callee) : undefined;
      return callee ? callee.async || !alwaysThrows(sourceCode, callee) : this.#ofExit(exit, true);
    });
  }

  #ofExit(exit: Exit, isInHandler: boolean): boolean {
    switch (exit.kind) {
      case 'throw':
      case 'hidden-await':
        return false;
      case 'await':
      case 'return':
        return this.ofValue(exit.value);
      case 'call':
        if (isInHandler || exit.isCleanup) return !isKnownToThrow(this.#context, exit);
        // A call that gives a promise is judged where that is awaited or returned.
        if (this.#isLenient && (this.#mayBePromise(exit.node) || isDeferredOfOthers(this.#context, exit.node)))
          return true;
        return (
          localFunction(this.#context.sourceCode, exit.callee)?.async === true ||
          promiseStaticCall(this.#context.sourceCode, exit.node) !== undefined ||
          this.#isNewPromise(exit.node)
        );
    }
  }

  #ofCall(node: TSESTree.CallExpression): boolean {
    const { sourceCode } = this.#context;
    const builtIn = promiseStaticCall(sourceCode, node);
    const [first] = node.arguments;
    if (builtIn?.method === 'allSettled') return this.#isLenient || (first !== undefined && this.#isList(first));
    if (builtIn?.method === 'resolve') return !first || (first.type !== 'SpreadElement' && this.ofValue(first));
    if (this.#isLenient && first && (builtIn?.method === 'all' || builtIn?.method === 'race'))
      return this.#ofElements(first);
    const link = methodCall(sourceCode, node);
    if (first && link?.method === 'catch' && this.#mayBePromise(link.receiver)) return this.ofHandler(first);
    if (this.#isLenient && (link?.method === 'then' || link?.method === 'finally')) {
      const isHandled = link.method === 'then' && link.args.length > 1;
      return (isHandled || this.ofValue(link.receiver)) && link.args.every(callback => this.ofHandler(callback));
    }
    const fn = localFunction(sourceCode, node.callee);
    return fn ? this.#ofBody(fn) : this.#isNoPromise(node) || this.#ofImported(node.callee);
  }

  ofHandler(handler: TSESTree.Node): boolean {
    const fn = localFunction(this.#context.sourceCode, handler);
    if (fn) return unguardedExits(this.#context.sourceCode, fn).every(exit => this.#ofExit(exit, true));
    const { checker, typeAt } = this.#types;
    const isCallable = alternatives(checker, typeAt(handler)).every(
      type => possibleCallSignatures(checker, type).length > 0,
    );
    return isCallable && this.#returnsNoPromise(handler);
  }

  /** Only of a list that is made on the spot, since one in a variable may have been added to. */
  #ofElements(list: TSESTree.Node): boolean {
    if (list.type === 'ArrayExpression') {
      return list.elements.every(
        element =>
          !element || (element.type === 'SpreadElement' ? this.#ofElements(element.argument) : this.ofValue(element)),
      );
    }
    const maker = elementMaker(this.#context, list);
    return maker !== undefined && this.ofFunction(maker);
  }

  #isNewPromise(node: TSESTree.Node): boolean {
    return node.type === 'NewExpression' && isGlobal(this.#context.sourceCode, node.callee, 'Promise');
  }

  #returnsNoPromise(fn: TSESTree.Node): boolean {
    const { checker, typeAt } = this.#types;
    const results = possibleCallSignatures(checker, typeAt(fn)).map(signature => checker.returnType(signature));
    return (
      results.length > 0 &&
      results.every(type => checker.kindOf(type) !== 'never' && awaitability(checker, type) === 'never')
    );
  }

  #isNoPromise(node: TSESTree.Node): boolean {
    return awaitability(this.#types.checker, this.#types.typeAt(node)) === 'never';
  }

  #mayBePromise(node: TSESTree.Node): boolean {
    const { checker, typeAt } = this.#types;
    return alternatives(checker, typeAt(node)).some(type => isPromise(checker, type));
  }

  /** Any other iterable runs code that can throw, which makes `allSettled` reject. */
  #isList(node: TSESTree.Node): boolean {
    if (node.type === 'SpreadElement') return false;
    if (node.type === 'ArrayExpression') return true;
    const { checker, typeAt } = this.#types;
    return alternatives(checker, typeAt(node)).every(type => listElements(checker, type) !== undefined);
  }
}

/** Whether a function is written to deal with failure by itself. */
function catchesWait(sourceCode: TSESLint.SourceCode, fn: FunctionNode, unguarded: readonly Exit[]): boolean {
  const waits = descendantsOf(sourceCode, fn).filter(
    node => node.type === 'AwaitExpression' && enclosingFunction(node) === fn,
  );
  return waits.length > unguarded.filter(({ kind }) => kind === 'await').length;
}

/** A method that does no work is there to be overridden. */
function isStub(sourceCode: TSESLint.SourceCode, fn: FunctionNode): boolean {
  const works = (node: TSESTree.Node): boolean =>
    node.type === 'NewExpression' || (node.type === 'CallExpression' && !promiseStaticCall(sourceCode, node));
  return methodOf(fn) !== undefined && !descendantsOf(sourceCode, fn).some(works);
}
