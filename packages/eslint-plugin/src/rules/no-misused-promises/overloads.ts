import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  hasMembers,
  iteratedTypes,
  parameterTypeAt,
  possibleCallSignatures,
  type Signature,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../ast/functions';
import { overloadsOf } from './callees';
import type { Context } from './messages';
import type { Call, Step } from './routes';
import { SlotWalk } from './slots';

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
  context: Context,
  call: Call,
  isChosen: (argument: Argument) => boolean,
  steps: readonly Step[],
): Type[] {
  const overloads = overloadsOf(context, call);
  if (overloads.length < 2) return [];
  const types = getTypeServices(context);
  const all = argumentsOf(types, call);
  const chosen = all.find(isChosen);
  const walk = new SlotWalk(types);
  return overloads.flatMap(signature => {
    const slots = chosen ? walk.follow(walk.parameter(signature, chosen.index), steps) : [];
    return slots.length > 0 && takes(types, signature, call, all) ? slots : [];
  });
}

function takes(types: TypeServices, signature: Signature, call: Call, all: readonly Argument[]): boolean {
  const { checker } = types;
  const { typeParameters } = checker.arity(signature);
  if ((call.typeArguments?.params.length ?? 0) > typeParameters) return false;
  if (all.length < checker.requiredParameterCount(signature)) return false;
  return all.every(({ node, type, index }) => {
    const walk = new SlotWalk(types);
    const parameters = walk.parameter(signature, index);
    // Only a generic rest parameter declares nothing for an argument and still takes it.
    if (parameters.length === 0)
      return walk.generics.length > 0 || parameterTypeAt(checker, signature, index) !== undefined;
    return parameters.some(
      parameter =>
        checker.isAssignable(type, parameter) ||
        alternatives(checker, parameter).some(choice => mayAdapt(types, node, type, choice, typeParameters > 0)),
    );
  });
}

/** Whether a value could fit once the overload's type parameters are inferred, or once it is typed by that overload. */
function mayAdapt(types: TypeServices, node: TSESTree.Node, type: Type, parameter: Type, isGeneric: boolean): boolean {
  const { checker } = types;
  if (!hasMembers(checker, parameter)) {
    const isUnbounded = ['type-parameter', 'deferred'].includes(checker.kindOf(parameter));
    return isGeneric && (isUnbounded || checker.isAssignable(type, parameter));
  }
  const expected = checker.callSignatures(parameter);
  if (expected.length === 0) {
    if (node.type === 'ArrayExpression' && checker.tupleElements(parameter)) return true;
    return isGeneric && hasSameMembers(checker, type, parameter);
  }
  if (!isGeneric && !(isFunction(node) && hasUntypedParameter(node))) return false;
  return possibleCallSignatures(checker, type).some(given =>
    expected.some(
      wanted =>
        (checker.hasRestParameter(wanted) ||
          checker.requiredParameterCount(given) <= checker.arity(wanted).parameters) &&
        (isGeneric || resultFits(checker, given, wanted)),
    ),
  );
}

function hasSameMembers(checker: Checker, type: Type, parameter: Type): boolean {
  const required = checker.properties(parameter).filter(symbol => !checker.symbolIs(symbol, 'optional'));
  return alternatives(checker, type).some(member => {
    const names = new Set(checker.properties(checker.apparentType(member)).map(symbol => checker.nameOf(symbol)));
    return required.every(symbol => names.has(checker.nameOf(symbol)));
  });
}

function hasUntypedParameter({ params }: FunctionNode): boolean {
  return params.some(parameter => !('typeAnnotation' in parameter && parameter.typeAnnotation));
}

function resultFits(checker: Checker, given: Signature, wanted: Signature): boolean {
  const result = checker.returnType(wanted);
  return checker.kindOf(result) === 'void' || checker.isAssignable(checker.returnType(given), result);
}
