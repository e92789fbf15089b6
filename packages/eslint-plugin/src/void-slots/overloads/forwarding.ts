import { getTypeServices } from '@typeward/parser-services';
import { possibleCallSignatures } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { skipWrappers } from '../../ast/wrappers';
import { methodCall } from '../../promises/chains';
import { isGlobal } from '../../scopes/variables';
import type { Call, Step } from '../routes';

/** A place in an argument of a call. */
export interface ArgumentPlace {
  readonly call: Call;
  readonly argument: TSESTree.CallExpressionArgument;
  readonly steps: readonly Step[];
  /** `bind` leaves the later arguments for another call. */
  readonly isPartial?: boolean;
}

/** By its name alone, whether a call may hand its arguments on to another function. */
export function mayForward({ sourceCode }: AnalysisContext, call: Call): boolean {
  const method = methodCall(sourceCode, call)?.method;
  return method === 'apply' || method === 'bind' || method === 'call';
}

/**
 * For a place in `run.call(self, task)`, `apply`, `bind` or `Reflect.apply`, the same place in `run(task)`. Those methods
 * infer their parameters from the arguments, so their own signatures only echo what they are given.
 */
export function forwardedPlace(context: AnalysisContext, place: ArgumentPlace): ArgumentPlace | undefined {
  const { call, argument, steps } = place;
  const link = methodCall(context.sourceCode, call);
  if (!link || !mayForward(context, call)) return undefined;
  const isReflect = link.method === 'apply' && isGlobal(context.sourceCode, link.receiver, 'Reflect');
  const [callee, self, ...given] = isReflect ? link.args : [link.receiver, ...link.args];
  if (!callee || callee.type === 'SpreadElement' || self?.type === 'SpreadElement' || !given.includes(argument)) {
    return undefined;
  }
  const { checker, typeAt } = getTypeServices(context);
  const type = typeAt(callee);
  const own = checker.property(checker.withoutNullish(type), link.method);
  if (possibleCallSignatures(checker, type).length === 0 || (own && !checker.isBuiltIn(own))) return undefined;

  const callWith = (list: TSESTree.CallExpressionArgument[]): Call => ({
    ...call,
    callee,
    arguments: list,
    typeArguments: undefined,
  });
  if (link.method !== 'apply') return { call: callWith(given), argument, steps, isPartial: link.method === 'bind' };
  const list = skipWrappers(argument);
  const [step, ...rest] = steps;
  if (list.type !== 'ArrayExpression' || step?.kind !== 'element' || step.index === undefined) return undefined;
  const elements = list.elements.filter(element => element !== null);
  const element = elements.length === list.elements.length ? elements[step.index] : undefined;
  return element && { call: callWith(elements), argument: element, steps: rest };
}
