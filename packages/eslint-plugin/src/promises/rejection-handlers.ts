import { getTypeServices } from '@typeward/parser-services';
import { alternatives, extendsBuiltIn, isAny, possibleCallSignatures, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import type { AnalysisContext } from '../analysis-context';
import type { MethodCall } from './chains';

/** `useless`: an argument stands in the handler's place, but may not be a function. */
export type HandlerState = 'present' | 'useless' | 'absent';

/** Whether a link of a chain is `.catch(handler)` or `.then(onSuccess, handler)`. */
export function rejectionHandler(context: AnalysisContext, { method, args }: MethodCall): HandlerState {
  if (method !== 'catch' && method !== 'then') return 'absent';
  const types = getTypeServices(context);
  const stateOf = (type: Type): HandlerState => (isCallable(context, type) ? 'present' : 'useless');
  let remaining = method === 'catch' ? 0 : 1;
  for (const argument of args) {
    if (argument.type !== 'SpreadElement') {
      if (remaining-- === 0) return isFunction(argument) ? 'present' : stateOf(types.typeAt(argument));
      continue;
    }
    const elements = spreadElements(context, argument);
    if (!elements) return 'absent';
    const handler = elements[remaining];
    if (handler) return stateOf(handler);
    remaining -= elements.length;
  }
  return 'absent';
}

/** The arguments that a spread gives, if their number is fixed. */
function spreadElements(context: AnalysisContext, spread: TSESTree.SpreadElement): Type[] | undefined {
  const { checker, typeAt } = getTypeServices(context);
  const elements = checker.tupleElements(typeAt(spread.argument));
  return elements?.every(({ kind }) => kind === 'required') ? elements.map(({ type }) => type) : undefined;
}

/** `any` passes: it is how a JavaScript file types nearly every handler that it is given. */
function isCallable(context: AnalysisContext, type: Type): boolean {
  const { checker } = getTypeServices(context);
  return alternatives(checker, type).every(
    member =>
      isAny(checker, member) ||
      possibleCallSignatures(checker, member).length > 0 ||
      extendsBuiltIn(checker, member, 'Function'),
  );
}
