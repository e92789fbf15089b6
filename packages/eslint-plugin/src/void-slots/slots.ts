/*
 * A slot is a type that the surrounding code expects of a value. A void slot is one that is a function returning `void`:
 * the compiler lets any function fill it, and those who call it drop the result.
 *
 * To judge a value, take its route (routes.ts), rule most routes out by their declarations (declarations/), and only
 * then ask for its slots here.
 */
import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isPromise, iteratedTypes, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';
import { methodCall } from '../promises/chains';
import { argumentsOf, slotsInEachOverload, slotsInOverloads, slotsInRestTuples, slotsInTag } from './overloads/calls';
import { slotsInComponent } from './overloads/components';
import { forwardedPlace } from './overloads/forwarding';
import type { Route } from './routes';
import { indexSlots, namedSlots, ownersOf, SlotWalk } from './slot-walk';

/** What is expected of an expression, by the compiler's choice of overload and by the others that fit. */
export function slotsOfValue(context: AnalysisContext, value: TSESTree.Node, route: Route): Type[] {
  const expected = getTypeServices(context).contextualType(value);
  return withOverloads(context, route, expected ? [expected] : []);
}

/**
 * What is expected of a property, a method or a getter of an object literal.
 *
 * @param ofIndexed Picks among the slots that index signatures give.
 */
export function slotsOfMember(
  context: AnalysisContext,
  member: TSESTree.Property,
  route: Route,
  ofIndexed = (slots: Type[]) => slots,
): Type[] {
  const types = getTypeServices(context);
  // The compiler has a contextual type only for an expression, which a method is not.
  const expected = member.method || member.kind !== 'init' ? undefined : types.contextualType(member.value);
  const slots = ownersOf(types, member.parent).flatMap(owner => {
    const named = namedSlots(types, owner, member);
    if (!named) return ofIndexed(indexSlots(types, owner, member));
    return expected ? [expected] : named;
  });
  return withOverloads(context, route, slots);
}

/** What is expected of each value that a spread in a call or an array gives, if its type `isWanted`. */
export function slotsOfSpread(
  context: AnalysisContext,
  spread: TSESTree.SpreadElement,
  route: Route,
  isWanted: (type: Type) => boolean,
): Type[][] {
  const types = getTypeServices(context);
  const { argument, parent } = spread;
  if (!iteratedTypes(types.checker, types.typeAt(argument)).some(isWanted)) return [];
  const walk = new SlotWalk(types);
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') {
    const list = types.contextualType(parent);
    return [withOverloads(context, route, walk.follow(list ? [list] : [], route.steps.slice(-1)))];
  }
  const signature = types.resolvedSignature(parent);
  if (!signature) return [];
  return argumentsOf(types, parent)
    .filter(({ node, type }) => node === spread && isWanted(type))
    .map(({ index }) => [
      ...walk.parameter(signature, index),
      ...slotsInOverloads(context, parent, other => other.index === index, []),
    ]);
}

/** `finally` waits for the promise of its callback, although its declaration says `void`. */
export function isFinallyCallback(context: AnalysisContext, { parent }: TSESTree.Node): boolean {
  const call = parent && methodCall(context.sourceCode, parent);
  if (call?.method !== 'finally') return false;
  const { checker, typeAt } = getTypeServices(context);
  return alternatives(checker, typeAt(call.receiver)).some(type => isPromise(checker, type));
}

/** Adds to the compiler's own slots what the other overloads expect at the end of a route. */
function withOverloads(context: AnalysisContext, { origin, steps }: Route, own: Type[]): Type[] {
  switch (origin.kind) {
    case 'attribute':
      return [...own, ...slotsInComponent(context, origin.attribute, steps)];
    case 'substitution':
      return [...own, ...slotsInTag(context, origin.call, origin.value, steps)];
    case 'argument': {
      const place = { ...origin, steps };
      const forwarded = forwardedPlace(context, place);
      if (forwarded) return slotsInEachOverload(context, forwarded);
      const others = slotsInOverloads(context, origin.call, ({ node }) => node === origin.argument, steps);
      return [...(slotsInRestTuples(context, place) ?? own), ...others];
    }
    default:
      return own;
  }
}
