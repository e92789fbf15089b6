import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isNullish, listElements } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';
import { methodCall } from './chains';
import { isGlobal } from '../scopes/variables';

/** The methods of an array whose result holds only what the array holds. */
const REARRANGING_METHODS: ReadonlySet<string> = new Set([
  ...['copyWithin', 'fill', 'pop', 'reverse', 'shift', 'sort', 'splice'],
  ...['at', 'filter', 'find', 'findLast', 'slice', 'toReversed', 'toSorted'],
]);

const METHODS_RETURNING_FIRST: ReadonlySet<string> = new Set([
  'assign',
  'defineProperties',
  'defineProperty',
  'freeze',
  'preventExtensions',
  'seal',
  'setPrototypeOf',
]);

/** For a call that makes no promise, and only gives back those of another value, that value. */
export function passedThrough(context: AnalysisContext, node: TSESTree.Node): TSESTree.Node | undefined {
  const call = methodCall(context.sourceCode, node);
  if (!call) return undefined;
  if (REARRANGING_METHODS.has(call.method)) return isList(context, call.receiver) ? call.receiver : undefined;
  const returnsFirst =
    METHODS_RETURNING_FIRST.has(call.method) && isGlobal(context.sourceCode, call.receiver, 'Object');
  return returnsFirst ? call.args[0] : undefined;
}

/** The function that makes each element of `list.map(make)` or `Array.from(source, make)`. */
export function elementMaker(context: AnalysisContext, node: TSESTree.Node): TSESTree.Node | undefined {
  const call = methodCall(context.sourceCode, node);
  if (call?.method === 'from' && isGlobal(context.sourceCode, call.receiver, 'Array')) return call.args[1];
  const maps = call?.method === 'map' || call?.method === 'flatMap';
  return maps && isList(context, call.receiver) ? call.args[0] : undefined;
}

function isList(context: AnalysisContext, node: TSESTree.Node): boolean {
  const { checker, typeAt } = getTypeServices(context);
  return alternatives(checker, typeAt(node)).every(type => isNullish(checker, type) || listElements(checker, type));
}
