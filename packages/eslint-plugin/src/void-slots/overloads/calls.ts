import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  fixedParameterCount,
  iteratedTypes,
  parameterTypeAt,
  possibleCallSignatures,
  type Signature,
  type Type,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { overloadsOf } from '../declarations/callees';
import { mayFit } from './fitting';
import type { ArgumentPlace } from './forwarding';
import type { Call, Step } from '../routes';
import { SlotWalk } from '../slot-walk';

type AnyCall = Call | TSESTree.TaggedTemplateExpression;

/** An argument as the callee gets it: a spread tuple gives several. */
export interface Argument {
  readonly node: TSESTree.CallExpressionArgument;
  readonly type: Type;
  readonly index: number;
}

export function argumentsOf({ checker, typeAt }: TypeServices, call: Call): Argument[] {
  let next = 0;
  return call.arguments.flatMap((node): Argument[] => {
    if (node.type !== 'SpreadElement') return [{ node, type: typeAt(node), index: next++ }];
    const list = typeAt(node.argument);
    const elements = checker.tupleElements(list);
    if (elements) return elements.map(({ type }) => ({ node, type, index: next++ }));
    const index = next++;
    return iteratedTypes(checker, list).map(type => ({ node, type, index }));
  });
}

/**
 * What each overload that takes the arguments of a call expects at a place in one of them. The compiler picks the
 * first overload that fits, and an async function fits a void-returning one, so its choice alone proves nothing.
 *
 * @param isChosen Picks the argument.
 */
export function slotsInOverloads(
  context: AnalysisContext,
  call: Call,
  isChosen: (argument: Argument) => boolean,
  steps: readonly Step[],
): Type[] {
  const overloads = overloadsOf(context, call);
  if (overloads.length < 2) return [];
  const types = getTypeServices(context);
  const all = argumentsOf(types, call);
  const chosen = all.find(isChosen);
  return chosen ? slotsAmong(types, overloads, call, all, chosen, steps) : [];
}

/** The same for a call that the compiler has not resolved, so that a sole signature counts too. */
export function slotsInEachOverload(context: AnalysisContext, place: ArgumentPlace): Type[] {
  const { call, argument, steps, isPartial } = place;
  const types = getTypeServices(context);
  const all = argumentsOf(types, call);
  const chosen = all.find(({ node }) => node === argument);
  return chosen ? slotsAmong(types, overloadsOf(context, call), call, all, chosen, steps, isPartial) : [];
}

/** The same for each argument of such a call whose type `isWanted`. */
export function slotsOfArguments(context: AnalysisContext, call: Call, isWanted: (type: Type) => boolean): Type[][] {
  const types = getTypeServices(context);
  const all = argumentsOf(types, call);
  return all
    .filter(({ type }) => isWanted(type))
    .map(chosen => slotsAmong(types, overloadsOf(context, call), call, all, chosen, []));
}

/**
 * A rest parameter that is a union of tuples is a set of overloads in all but name, which the compiler's contextual type
 * merges. `undefined` for any other parameter.
 */
export function slotsInRestTuples(
  context: AnalysisContext,
  { call, argument, steps }: ArgumentPlace,
): Type[] | undefined {
  const types = getTypeServices(context);
  const { checker } = types;
  const hasRest = overloadsOf(context, call).some(overload => checker.hasRestParameter(overload));
  const signature = hasRest ? types.resolvedSignature(call) : undefined;
  if (!signature || !checker.hasRestParameter(signature)) return undefined;
  const fixed = fixedParameterCount(checker, signature);
  const rest = checker.parameterType(signature, fixed);
  const tuples = rest ? alternatives(checker, rest) : [];
  const given = tuples.length > 1 ? argumentsOf(types, call).filter(({ index }) => index >= fixed) : [];
  const chosen = given.find(({ node }) => node === argument);
  if (!chosen) return undefined;

  const slotsAt = (tuple: Type, { index }: Argument, further: readonly Step[] = []): Type[] =>
    new SlotWalk(types, true).follow([tuple], [{ kind: 'element', index: index - fixed }, ...further]);
  const fitting = tuples.filter(
    tuple =>
      (checker.tupleElements(tuple) ?? []).filter(({ kind }) => kind === 'required').length <= given.length &&
      given.every(one => {
        const slots = slotsAt(tuple, one);
        const fits = (type: Type): boolean => slots.some(slot => mayFit(types, one.node, type, slot, false));
        return unionMembers(checker, one.type).some(fits);
      }),
  );
  return fitting.length > 0 ? fitting.flatMap(tuple => slotsAt(tuple, chosen, steps)) : undefined;
}

/** The same for a value in a tagged template. The tag gets the template's text as its first argument. */
export function slotsInTag(
  context: AnalysisContext,
  call: TSESTree.TaggedTemplateExpression,
  value: TSESTree.Node,
  steps: readonly Step[],
): Type[] {
  const types = getTypeServices(context);
  const overloads = possibleCallSignatures(types.checker, types.typeAt(call.tag));
  if (overloads.length < 2) return [];
  const all = call.quasi.expressions.map((node, index) => ({ node, type: types.typeAt(node), index: index + 1 }));
  const chosen = all.find(({ node }) => node === value);
  return chosen ? slotsAmong(types, overloads, call, all, chosen, steps) : [];
}

function slotsAmong(
  types: TypeServices,
  overloads: readonly Signature[],
  call: AnyCall,
  all: readonly Argument[],
  chosen: Argument,
  steps: readonly Step[],
  isPartial = false,
): Type[] {
  const walk = new SlotWalk(types);
  return overloads.flatMap(signature => {
    const slots = walk.follow(walk.parameter(signature, chosen.index), steps);
    if (slots.length === 0 || !takes(types, signature, call, all, isPartial)) return [];
    const infersResult = steps.length === 0 && !call.typeArguments && hasOpenResult(types.checker, signature, slots);
    return infersResult ? [chosen.type] : slots;
  });
}

/** In `run<T>(task: () => T): T`, the slot returns whatever the argument does, a promise too. */
function hasOpenResult(checker: Checker, overload: Signature, slots: readonly Type[]): boolean {
  if (checker.arity(overload).typeParameters === 0) return false;
  const open = checker.signatureTypeParameters(overload).filter(type => !checker.constraintOf(type));
  return slots
    .flatMap(slot => possibleCallSignatures(checker, slot))
    .some(signature => open.includes(checker.returnType(signature)));
}

function takes(
  types: TypeServices,
  signature: Signature,
  call: AnyCall,
  all: readonly Argument[],
  isPartial: boolean,
): boolean {
  const { checker } = types;
  const { typeParameters } = checker.arity(signature);
  if ((call.typeArguments?.params.length ?? 0) > typeParameters) return false;
  const count = call.type === 'TaggedTemplateExpression' ? all.length + 1 : all.length;
  if (!isPartial && count < checker.requiredParameterCount(signature)) return false;
  return all.every(({ node, type, index }) => {
    const walk = new SlotWalk(types);
    const parameters = walk.parameter(signature, index);
    // Only a generic rest parameter declares nothing for an argument and still takes it.
    if (parameters.length === 0)
      return walk.generics.length > 0 || parameterTypeAt(checker, signature, index) !== undefined;
    return parameters.some(parameter => mayFit(types, node, type, parameter, typeParameters > 0));
  });
}
