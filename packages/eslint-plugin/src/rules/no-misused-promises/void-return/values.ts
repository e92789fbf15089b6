import { getTypeServices } from '@typeward/parser-services';
import { mayReturnThenable } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { followConstants } from '../../../scopes/variables';
import { mayExpectVoid } from '../../../void-slots/declarations/may-expect-void';
import { dropsPromise } from '../../../void-slots/dropping';
import { slotsOfArguments } from '../../../void-slots/overloads/calls';
import { appliedCall } from '../../../void-slots/overloads/forwarding';
import { type Route, routeTo } from '../../../void-slots/routes';
import { isFinallyCallback, slotsOfSpread, slotsOfValue } from '../../../void-slots/slots';
import { ABOUT_FUNCTION, aboutPart, type Fault, MESSAGE_OF_PLACE, type Place } from '../messages';
import { checksPlace, type Context } from '../options';
import { couldReturnPromise, needsWaiting } from '../promise-values';
import { faultsOfHolder } from './held-functions';

/**
 * A value, or an element of a spread, that is or holds a function whose promise its receiver drops.
 *
 * @param node Where to report it.
 */
export function faultsOfValue(context: Context, place: Place, value: TSESTree.Node, node: TSESTree.Node): Fault[] {
  if (!checksPlace(context.options[0], place)) return [];
  const isSpread = value.type === 'SpreadElement';
  if (isSpread ? isSpreadDropped(context, value) : isDropped(context, value)) {
    return [{ node, messageId: MESSAGE_OF_PLACE[place], data: ABOUT_FUNCTION }];
  }
  if (isAppliedListDropped(context, value)) {
    return [{ node, messageId: MESSAGE_OF_PLACE[place], data: aboutPart([undefined]) }];
  }
  return isSpread ? [] : faultsOfHolder(context, place, value);
}

/** The route to a value, if the value needs waiting for and may not get it. The cheapest tests come first. */
export function suspectRoute(context: Context, value: TSESTree.Node): Route | undefined {
  const route = couldReturnPromise(context, value) ? routeTo(value) : undefined;
  return route && mayExpectVoid(context, route) && needsWaiting(context, value) ? route : undefined;
}

function isDropped(context: Context, value: TSESTree.Node): boolean {
  const route = suspectRoute(context, value);
  if (!route || isFinallyCallback(context, value)) return false;
  return dropsPromise(getTypeServices(context).checker, slotsOfValue(context, value, route));
}

function isSpreadDropped(context: Context, spread: TSESTree.SpreadElement): boolean {
  const route = routeTo(spread);
  if (!route || !mayExpectVoid(context, route)) return false;
  const { checker } = getTypeServices(context);
  const { argument } = spread;
  const slots = slotsOfSpread(context, spread, route, type => mayReturnThenable(checker, type));
  return slots.some(ofOne => dropsPromise(checker, ofOne)) && !isListExcused(context, argument);
}

/** `run.apply(self, list)` is judged as `run(...list)`. */
function isAppliedListDropped(context: Context, list: TSESTree.Node): boolean {
  const call = list.type === 'SpreadElement' ? undefined : appliedCall(context, list);
  if (!call) return false;
  const { checker } = getTypeServices(context);
  const slots = slotsOfArguments(context, call, type => mayReturnThenable(checker, type));
  return slots.some(ofOne => dropsPromise(checker, ofOne)) && !isListExcused(context, list);
}

function isListExcused(context: Context, list: TSESTree.Node): boolean {
  const literal = followConstants(context.sourceCode, list);
  if (!context.options[0].allowNeverRejecting || literal.type !== 'ArrayExpression') return false;
  const isHarmless = (item: TSESTree.Node): boolean => item.type !== 'SpreadElement' && !needsWaiting(context, item);
  // A list that is no tuple may have been added to.
  const { checker, typeAt } = getTypeServices(context);
  const isWhole = literal === list || checker.tupleElements(typeAt(list)) !== undefined;
  return isWhole && literal.elements.every(item => !item || isHarmless(item));
}
