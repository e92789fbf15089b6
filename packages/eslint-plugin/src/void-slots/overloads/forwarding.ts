import { getTypeServices } from '@typeward/parser-services';
import { possibleCallSignatures } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { branchesOf } from '../../ast/branches';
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
  const { method, target } = forwardingOf(context, call, argument) ?? {};
  if (!target) return undefined;
  if (method !== 'apply') return { call: target, argument, steps, isPartial: method === 'bind' };
  const list = skipWrappers(argument);
  const [step, ...rest] = steps;
  if (list.type !== 'ArrayExpression' || step?.kind !== 'element' || step.index === undefined) return undefined;
  const elements = list.elements.filter(element => element !== null);
  const element = elements.length === list.elements.length ? elements[step.index] : undefined;
  return element && { call: { ...target, arguments: elements }, argument: element, steps: rest };
}

/** For the `list` of `run.apply(self, list)`, the call `run(...list)`, unless `forwardedPlace` can follow its elements. */
export function appliedCall(context: AnalysisContext, list: TSESTree.Node): Call | undefined {
  const { parent } = list;
  if (parent?.type !== 'CallExpression' || methodCall(context.sourceCode, parent)?.method !== 'apply') return undefined;
  if (branchesOf(list).some(branch => skipWrappers(branch).type === 'ArrayExpression')) return undefined;
  const target = forwardingOf(context, parent, list)?.target;
  const spread = { type: 'SpreadElement', argument: list, parent } as TSESTree.SpreadElement;
  return target && { ...target, arguments: [spread] };
}

/** If a call hands this argument on to a function: by which method, and a call of that function with all that it gets. */
function forwardingOf(
  context: AnalysisContext,
  call: Call,
  argument: TSESTree.Node,
): { readonly method: string; readonly target: Call } | undefined {
  const link = methodCall(context.sourceCode, call);
  if (!link || !mayForward(context, call)) return undefined;
  const isReflect = link.method === 'apply' && isGlobal(context.sourceCode, link.receiver, 'Reflect');
  const [callee, self, ...given] = isReflect ? link.args : [link.receiver, ...link.args];
  if (!callee || callee.type === 'SpreadElement' || self?.type === 'SpreadElement') return undefined;
  if (!given.some(other => other === argument)) return undefined;
  const { checker, typeAt } = getTypeServices(context);
  const type = typeAt(callee);
  const own = checker.property(checker.withoutNullish(type), link.method);
  if (possibleCallSignatures(checker, type).length === 0 || (own && !checker.isBuiltIn(own))) return undefined;
  return { method: link.method, target: { ...call, callee, arguments: given, typeArguments: undefined } };
}
