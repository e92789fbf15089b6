import { getTypeServices } from '@typeward/parser-services';
import { type Checker, hasMembers, possibleCallSignatures, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { resultTypes } from '../../contracts/expected-results';
import { inheritedMembers, propertyNamedBy } from '../../contracts/inherited-members';
import { offeredSignatures } from '../../generics/offered-signatures';
import { isConstruction, perCallee } from '../../void-slots/declarations/callees';
import { mayExpectVoid } from '../../void-slots/declarations/may-expect-void';
import { isPrimitiveVariable } from '../../void-slots/declarations/primitives';
import { mayForward } from '../../void-slots/overloads/forwarding';
import { type Call, positionIn, type Route, routeTo } from '../../void-slots/routes';
import { SlotWalk } from '../../void-slots/slot-walk';
import { slotsOfMember, slotsOfValue } from '../../void-slots/slots';

const NO_FUNCTION =
  /^(?:(?:Array|Binary|Class|Object|Unary|Update|JSXEmpty|TSEmptyBodyFunction)Expression|BlockStatement|JSX(?:Element|Fragment)|(?:Template)?Literal|SpreadElement)$/;

/** The results that ask for no value, beside `void`, in the other signatures that an argument may be called through. */
const INDIFFERENT: ReadonlySet<string> = new Set(['any', 'never', 'null', 'type-parameter', 'undefined', 'void']);

/**
 * All that is expected of a value, if that is to return `void`.
 *
 * @param isSuspect Asked once the declarations leave room for a void slot.
 */
export function voidSlotsOf(
  context: AnalysisContext,
  value: TSESTree.Node,
  isSuspect: () => boolean,
): Type[] | undefined {
  if (NO_FUNCTION.test(value.type) || isPrimitiveVariable(context, value)) return undefined;
  const types = getTypeServices(context);
  const { parent } = value;
  const route = routeTo(value);
  const isInMember = parent?.type === 'MethodDefinition' || parent?.type === 'PropertyDefinition';
  const mayInherit = isInMember && !parent.static && (!parent.computed || parent.key.type === 'Literal');
  const inherited = mayInherit ? inheritedMembers(types, parent).map(({ type }) => type) : [];
  if (inherited.some(slot => isVoidSlot(types.checker, [slot]))) {
    const own = parent?.type === 'PropertyDefinition' ? types.contextualType(value) : undefined;
    return isSuspect() ? [...inherited, ...(own ? [own] : [])] : undefined;
  }
  if (!route || parent?.type === 'MethodDefinition') return undefined;
  const { origin } = route;
  const isArgument = origin.kind === 'argument' && origin.argument === value;
  if (isArgument && isBoundedByVoid(context, origin.call, value)) return isSuspect() ? [] : undefined;
  if (!mayExpectVoid(context, route) || !isSuspect()) return undefined;
  const slots = slotsAt(context, value, route);
  const isVoid = isArgument ? isVoidArgument(context, origin.call, value, slots) : isVoidSlot(types.checker, slots);
  return isVoid ? slots : undefined;
}

/** Except for a whole argument, the compiler's own choice must say `void`, and other overloads can only speak against it. */
function slotsAt(context: AnalysisContext, value: TSESTree.Node, route: Route): Type[] {
  const types = getTypeServices(context);
  const { checker, contextualType } = types;
  const { parent } = value;
  if (parent?.type === 'Property' && parent.method) {
    const owner = parent.computed ? undefined : contextualType(parent.parent);
    const isObject = owner && (hasMembers(checker, owner) || checker.kindOf(owner) === 'union');
    const member = isObject ? propertyNamedBy(types, owner, parent) : undefined;
    return member && isVoidSlot(checker, [checker.typeOfSymbol(member)]) ? slotsOfMember(context, parent, route) : [];
  }
  const { origin } = route;
  if (origin.kind === 'argument' && origin.argument === value && !mayForward(context, origin.call)) {
    return slotsOfValue(context, value, route);
  }
  const expected = contextualType(value);
  if (!expected || !isVoidSlot(checker, [expected])) return [];
  return [expected, ...slotsOfValue(context, value, route)];
}

/** `T extends () => void` takes the argument's own type, but the callee still sees only `void`. */
function isBoundedByVoid(context: AnalysisContext, call: Call, value: TSESTree.Node): boolean {
  const types = getTypeServices(context);
  const { checker } = types;
  const index = positionIn(call.arguments, value);
  if (index === undefined || call.typeArguments) return false;
  return perCallee(context, call, `bounded by void at ${index}`, [], ([signature, ...others]) => {
    if (!signature || others.length > 0) return false;
    const walk = new SlotWalk(types);
    const known = walk.follow(walk.parameter(signature, index), []);
    return walk.generics.length > 0 && isVoidSlot(checker, [...known, ...walk.generics]);
  });
}

function isVoidSlot(checker: Checker, slots: readonly Type[]): boolean {
  const results = slots.flatMap(slot => resultTypes(checker, slot));
  return results.length > 0 && results.every(result => checker.kindOf(result) === 'void');
}

/** An overload that takes a value in the same position excuses the argument, even if the call does not fit it. */
function isVoidArgument(context: AnalysisContext, call: Call, value: TSESTree.Node, slots: readonly Type[]): boolean {
  const types = getTypeServices(context);
  const { checker } = types;
  const kindsOf = (all: readonly Type[]): string[] =>
    all
      .flatMap(slot => possibleCallSignatures(checker, slot))
      .map(signature => checker.kindOf(checker.returnType(signature)));
  const kinds = kindsOf(slots);
  if (!kinds.includes('void') || !kinds.every(kind => INDIFFERENT.has(kind))) return false;
  const index = (call.arguments as TSESTree.Node[]).indexOf(value);
  const overloads = offeredSignatures(types, call.callee, isConstruction(call) ? 'new' : 'call');
  const declared =
    overloads.length > 1 ? overloads.flatMap(signature => new SlotWalk(types).parameter(signature, index)) : [];
  return kindsOf(declared).every(kind => INDIFFERENT.has(kind));
}
