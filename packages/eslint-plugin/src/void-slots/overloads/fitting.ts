import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  hasMembers,
  listElements,
  possibleCallSignatures,
  type Signature,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../ast/functions';
import { indexSlots, namedSlots } from '../slot-walk';

/** Whether an overload could take a value for one of its parameters. */
export function mayFit(
  types: TypeServices,
  node: TSESTree.Node,
  type: Type,
  parameter: Type,
  isGeneric: boolean,
): boolean {
  return (
    types.checker.isAssignable(type, parameter) ||
    alternatives(types.checker, parameter).some(choice => mayAdapt(types, node, type, choice, isGeneric))
  );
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
    return literalFits(types, node, parameter, isGeneric) ?? (isGeneric && hasSameMembers(checker, type, parameter));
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

/**
 * The compiler has typed a literal for the overload that it chose, which may have widened `{ mode: 'async' }` or made a
 * tuple an array. So it is fitted part by part. `undefined` if its parts cannot be told.
 */
function literalFits(
  types: TypeServices,
  node: TSESTree.Node,
  parameter: Type,
  isGeneric: boolean,
): boolean | undefined {
  const { checker } = types;
  const fits = (part: TSESTree.Node, slot: Type, typed = part): boolean =>
    mayFit(types, part, types.typeAt(typed), slot, isGeneric);
  if (node.type === 'ArrayExpression') {
    const slots = listElements(checker, parameter);
    if (!slots) return undefined;
    const tuple = checker.tupleElements(parameter);
    const isFixed = tuple?.every(({ kind }) => kind === 'required');
    if (node.elements.some(element => element?.type === 'SpreadElement')) return tuple ? true : undefined;
    if (isFixed && node.elements.length !== slots.length) return false;
    return node.elements.every(
      (element, index) =>
        !element || (isFixed ? slots.slice(index, index + 1) : slots).some(slot => fits(element, slot)),
    );
  }
  if (node.type !== 'ObjectExpression' || checker.properties(parameter).length === 0) return undefined;
  const members = node.properties.filter(member => member.type === 'Property');
  if (members.length < node.properties.length) return undefined;
  return (
    hasSameMembers(checker, types.typeAt(node), parameter) &&
    members.every(member => {
      const slots = namedSlots(types, parameter, member) ?? indexSlots(types, parameter, member);
      const typed = member.method || member.kind !== 'init' ? member : member.value;
      // What is inferred may have more members than its constraint.
      return slots.length === 0 ? isGeneric : slots.some(slot => fits(member.value, slot, typed));
    })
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
