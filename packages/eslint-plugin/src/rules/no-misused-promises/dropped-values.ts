import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isPromise, iteratedTypes, mayReturnThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { methodCall } from '../../promises/chains';
import { slotsInComponent } from './component-overloads';
import { mayExpectVoid } from './declared-slots';
import type { Context } from './messages';
import { argumentsOf, slotsInOverloads, slotsInTag } from './overloads';
import { type Route, routeTo } from './routes';
import { dropsPromise, SlotWalk } from './slots';
import { couldReturnPromise, isExcused, needsWaiting } from './values';

/** The route to a value, if the value needs waiting for and may not get it. The cheapest tests come first. */
export function suspectRoute(context: Context, value: TSESTree.Node): Route | undefined {
  const route = couldReturnPromise(context, value) ? routeTo(value) : undefined;
  return route && mayExpectVoid(context, route) && needsWaiting(context, value) ? route : undefined;
}

/** Whether a value, or an element of a spread, is a function whose promise its receiver drops. */
export function isDropped(context: Context, value: TSESTree.Node): boolean {
  if (value.type === 'SpreadElement') return isSpreadDropped(context, value);
  const route = suspectRoute(context, value);
  if (!route || isFinallyCallback(context, value)) return false;
  const { checker, contextualType } = getTypeServices(context);
  const expected = contextualType(value);
  return dropsPromise(checker, [...(expected ? [expected] : []), ...otherSlots(context, route)]);
}

/** What the overloads beside the compiler's choice expect at the end of a route. */
export function otherSlots(context: Context, { origin, steps }: Route): Type[] {
  if (origin.kind === 'attribute') return slotsInComponent(context, origin.attribute, steps);
  if (origin.kind === 'substitution') return slotsInTag(context, origin.call, origin.value, steps);
  if (origin.kind !== 'argument') return [];
  return slotsInOverloads(context, origin.call, ({ node }) => node === origin.argument, steps);
}

/** `finally` waits for the promise of its callback, although its declaration says `void`. */
function isFinallyCallback(context: Context, { parent }: TSESTree.Node): boolean {
  const call = parent && methodCall(context.sourceCode, parent);
  if (call?.method !== 'finally') return false;
  const { checker, typeAt } = getTypeServices(context);
  return alternatives(checker, typeAt(call.receiver)).some(type => isPromise(checker, type));
}

function isSpreadDropped(context: Context, spread: TSESTree.SpreadElement): boolean {
  const route = routeTo(spread);
  if (!route || !mayExpectVoid(context, route)) return false;
  const types = getTypeServices(context);
  const { checker } = types;
  const { argument, parent } = spread;
  if (!iteratedTypes(checker, types.typeAt(argument)).some(type => mayReturnThenable(checker, type))) return false;
  const isExcusedList =
    argument.type === 'ArrayExpression' && argument.elements.every(element => !element || isExcused(context, element));
  if (isExcusedList) return false;

  const walk = new SlotWalk(types);
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') {
    const list = types.contextualType(parent);
    const slots = walk.follow(list ? [list] : [], route.steps.slice(-1));
    return dropsPromise(checker, [...slots, ...otherSlots(context, route)]);
  }
  const signature = types.resolvedSignature(parent);
  return argumentsOf(types, parent).some(({ node, type, index }) => {
    if (node !== spread || !signature || !mayReturnThenable(checker, type)) return false;
    const others = slotsInOverloads(context, parent, other => other.index === index, []);
    return dropsPromise(checker, [...walk.parameter(signature, index), ...others]);
  });
}
