import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  isAny,
  isPromise,
  isRejectableThenable,
  isThenable,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../ast/functions';
import { skipWrappers } from '../../ast/wrappers';
import type { AnalysisContext } from '../../analysis-context';
import { isCall, type MethodCall, methodCall } from '../../promises/chains';
import { returnedValues } from '../../flow/exits';
import { elementMaker, passedThrough } from '../../promises/lists';
import { localFunction } from '../../scopes/local-functions';
import { functionNeverRejects, handlerNeverRejects, promiseNeverRejects } from '../../promises/never-rejecting';
import { type PromiseFilter, promiseFilter, type PromiseShape } from '../../promises/promise-filter';
import { rejectionHandler } from '../../promises/rejection-handlers';
import { CallbackJudge } from './callback-judge';
import { type Fault, firstFault } from './faults';
import type { Options } from './options';
import type { Outcome } from '../../flow/outcomes';

/** Expressions that can have a promise as their value. An assignment can too, but keeps it. */
const MAY_BE_PROMISE: ReadonlySet<string> = new Set([
  'AwaitExpression',
  'CallExpression',
  'Identifier',
  'ImportExpression',
  'MemberExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'ThisExpression',
  'YieldExpression',
]);

/** Decides whether a value can be thrown away. */
export class Judge {
  readonly #context: AnalysisContext & { readonly id: string };
  readonly #options: Options;
  readonly #types: TypeServices;
  readonly #filter: PromiseFilter;
  /** Only with `checkHandlers`. */
  readonly #callbacks: CallbackJudge | undefined;
  /** The callbacks of `map` that are being read, so that one that names itself ends the search. */
  readonly #openMakers = new Set<FunctionNode>();

  constructor(context: AnalysisContext & { readonly id: string }, options: Options) {
    this.#context = context;
    this.#options = options;
    this.#types = getTypeServices(context);
    this.#filter = promiseFilter(context, options, options.checkThenables ? isAnyPromise : isPromise);
    if (options.checkHandlers) this.#callbacks = new CallbackJudge(context, this.#filter, part => this.#ofValue(part));
  }

  ofDiscarded(outcome: Outcome): Fault | undefined {
    const { node } = outcome;
    if (node.type === 'CallExpression') {
      const callee = skipWrappers(node.callee);
      if ((callee.type as string) === 'Super' || (this.#options.ignoreIIFE && isFunction(callee))) return undefined;
    }
    if (outcome.isGuard && !isCall(node)) return undefined;
    const fault = this.#ofValue(outcome);
    if (!fault || (outcome.isGuard && !this.#isAlwaysThenable(node))) return undefined;
    const source = passedThrough(this.#context, node);
    if (!source) return fault;
    const makesPromises = firstFault(this.#context.sourceCode, source, part =>
      isHeld(part.node) ? undefined : this.ofDiscarded(part),
    );
    return makesPromises && fault;
  }

  #ofValue(outcome: Outcome): Fault | undefined {
    const { node } = outcome;
    if (node.type === 'ArrayExpression') return this.#ofElements(node);
    if (!MAY_BE_PROMISE.has(node.type)) return undefined;
    const link = methodCall(this.#context.sourceCode, node);
    const handler = link ? rejectionHandler(this.#context, link) : 'absent';
    if (handler === 'present' && !this.#callbacks) return undefined;
    const shape = this.#shapeOf(outcome);
    if (!shape || this.#filter.isSafeCall(node)) return undefined;
    if (shape === 'list') return this.#ofList(node);
    if (link && handler === 'present') return this.#callbacks?.ofHandlingLink(link);
    if (link?.method === 'finally') return this.#ofFinally(link);
    if (this.#options.allowNeverRejecting && promiseNeverRejects(this.#context, node)) return undefined;
    return handler === 'useless' ? 'useless-handler' : 'unhandled';
  }

  /** An assertion can reveal a promise, or name an allowed type for it. It cannot hide one. */
  #shapeOf({ node, assertion }: Outcome): PromiseShape | undefined {
    const asserted = assertion && this.#types.typeAt(assertion);
    if (asserted && this.#filter.isSafeType(asserted)) return undefined;
    return (asserted && this.#filter.shapeOf(asserted)) ?? this.#filter.shapeOf(this.#types.typeAt(node));
  }

  #ofElements({ elements }: TSESTree.ArrayExpression): Fault | undefined {
    const values = elements.flatMap(element =>
      element?.type === 'SpreadElement' ? element.argument : (element ?? []),
    );
    return values.some(value => this.#ofResults(value)) ? 'list' : undefined;
  }

  #ofList(node: TSESTree.Node): Fault | undefined {
    const maker = elementMaker(this.#context, node);
    if (!maker) return 'list';
    if (this.#filter.isSafeFunction(maker)) return undefined;
    if (this.#options.allowNeverRejecting && functionNeverRejects(this.#context, maker)) return undefined;
    const fn = localFunction(this.#context.sourceCode, maker);
    if (!fn || fn.async) return 'list';
    if (this.#openMakers.has(fn)) return undefined;
    this.#openMakers.add(fn);
    try {
      const leaks = returnedValues(this.#context.sourceCode, fn).some(value =>
        firstFault(this.#context.sourceCode, value, part => (this.#isOpaque(part.node) ? 'list' : this.#ofValue(part))),
      );
      return leaks ? 'list' : undefined;
    } finally {
      this.#openMakers.delete(fn);
    }
  }

  /** A value whose handling cannot be read from the expression or its type. */
  #isOpaque(node: TSESTree.Node): boolean {
    return node.type === 'AssignmentExpression' || isAny(this.#types.checker, this.#types.typeAt(node));
  }

  /** `finally` makes a new promise that fails when its receiver does, even if the receiver is kept somewhere. */
  #ofFinally(link: MethodCall): Fault | undefined {
    const {
      receiver,
      args: [callback],
    } = link;
    // The proof for the receiver does not cover what the callback adds.
    if (this.#options.allowNeverRejecting && callback && !handlerNeverRejects(this.#context, callback)) {
      const fault = new Judge(this.#context, { ...this.#options, allowNeverRejecting: false }).#ofFinally(link);
      if (fault) return fault;
    }
    const inherited = firstFault(this.#context.sourceCode, receiver, part =>
      part.node.type === 'AssignmentExpression' || part.node.type === 'Super' ? 'unhandled' : this.#ofValue(part),
    );
    return inherited ?? this.#callbacks?.ofFinally(callback);
  }

  #isAlwaysThenable(node: TSESTree.Node): boolean {
    const { checker, typeAt } = this.#types;
    return alternatives(checker, typeAt(node)).every(type => isThenable(checker, type));
  }

  #ofResults(expression: TSESTree.Node): Fault | undefined {
    return firstFault(this.#context.sourceCode, expression, part => this.#ofValue(part));
  }
}

function isAnyPromise(checker: Checker, type: Type): boolean {
  return isPromise(checker, type) || isRejectableThenable(checker, type);
}

function isHeld(node: TSESTree.Node): boolean {
  return node.type === 'Identifier' || node.type === 'MemberExpression' || node.type === 'ThisExpression';
}
