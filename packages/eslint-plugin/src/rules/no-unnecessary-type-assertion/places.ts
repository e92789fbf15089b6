import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  isAny,
  parameterTypeAt,
  possibleCallSignatures,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isAssertion, isConstAssertion } from '../../assertions/syntax';
import { enclosingFunction, isFunction } from '../../ast/functions';
import { staticKey } from '../../ast/static-keys';
import {
  argumentsOf,
  hasUntypedParameter,
  inferringSignature,
  type Invocation,
  isInvocation,
} from '../../generics/inference';
import { mentions } from '../../generics/type-parameter-uses';

/** The expression whose type takes in that of a node, if there is one. */
function enclosingValue(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case 'Property':
      return parent.value === node ? parent.parent : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? undefined : parent;
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
    case 'YieldExpression': {
      const fn = enclosingFunction(node);
      return fn?.returnType ? undefined : fn;
    }
    case 'ArrayExpression':
    case 'AwaitExpression':
    case 'JSXAttribute':
    case 'JSXExpressionContainer':
    case 'LogicalExpression':
    case 'SequenceExpression':
    case 'SpreadElement':
    case 'TSNonNullExpression':
      return parent;
    default:
      return parent?.type === 'JSXSpreadAttribute' ? parent : undefined;
  }
}

/** The outermost expression whose type takes in that of a node. */
export function outermostValue(node: TSESTree.Node): TSESTree.Node {
  const outer = enclosingValue(node);
  return outer ? outermostValue(outer) : node;
}

/** The call that an expression is an argument of, and its position there. */
export function argumentPlace(node: TSESTree.Node): { call: Invocation; index: number } | undefined {
  const call = node.parent?.type === 'TemplateLiteral' ? node.parent.parent : node.parent;
  const index = call && isInvocation(call) ? argumentsOf(call).indexOf(node) : -1;
  return call && isInvocation(call) && index >= 0 ? { call, index } : undefined;
}

/** Whether a call infers a type argument, or the type of a parameter, from the value that a node is part of. */
export function feedsInference(types: TypeServices, node: TSESTree.Node): boolean {
  const { checker } = types;
  const value = outermostValue(node);
  const element = value.parent?.type === 'JSXElement' ? value.parent.openingElement : value.parent;
  const place = element?.type === 'JSXOpeningElement' ? { call: element, index: 0 } : argumentPlace(value);
  if (!place) return false;
  const { call, index } = place;
  if (call.type === 'CallExpression' && isFunction(call.callee) && hasUntypedParameter(call.callee)) return true;
  const signature = inferringSignature(types, call);
  const slot = signature && parameterTypeAt(checker, signature, index);
  return !!signature && checker.signatureTypeParameters(signature).some(one => !slot || mentions(checker, slot, one));
}

/** Whether a node stands in an argument of a call that may infer type arguments, whichever overload it uses. */
export function isInGenericCall(types: TypeServices, node: TSESTree.Node): boolean {
  let value = node;
  for (let outer = enclosingValue(value) ?? returningFunction(value); outer; outer = enclosingValue(value))
    value = outer;
  const call = argumentPlace(value)?.call;
  return call?.type === 'CallExpression' && hasGenericOverload(types, call);
}

function returningFunction(node: TSESTree.Node): TSESTree.Node | undefined {
  const isResult = node.parent?.type === 'ReturnStatement' || node.parent?.type === 'ArrowFunctionExpression';
  return isResult ? enclosingFunction(node) : undefined;
}

export function hasGenericOverload(types: TypeServices, call: TSESTree.CallExpression): boolean {
  const { checker } = types;
  return (
    !call.typeArguments &&
    possibleCallSignatures(checker, types.typeAt(call.callee)).some(one => checker.arity(one).typeParameters > 0)
  );
}

/** Whether the type of an argument may decide which overload its call uses. */
export function picksOverload(types: TypeServices, node: TSESTree.Node, bare: Type): boolean {
  const place = argumentPlace(node);
  if (!place || place.call.type === 'TaggedTemplateExpression') return false;
  const { checker } = types;
  const callee = types.typeAt(place.call.callee);
  const overloads =
    place.call.type === 'NewExpression' ? checker.constructSignatures(callee) : possibleCallSignatures(checker, callee);
  return (
    overloads.length > 1 &&
    overloads.some(overload => {
      const slot = parameterTypeAt(checker, overload, place.index);
      return !slot || !checker.isAssignable(bare, slot);
    })
  );
}

/** Whether the type that the compiler expects of a node is one that the code around it sets, and is all that counts. */
export function isBoundPlace(types: TypeServices, node: TSESTree.Node): boolean {
  const { parent } = node;
  const value = outermostValue(node);
  if (
    !parent ||
    isAssertion(parent) ||
    parent.type === 'SpreadElement' ||
    value.parent?.type === 'TSSatisfiesExpression'
  )
    return false;
  // The left side of `??` and `||` is what is expected of the right one, for want of anything else.
  if (value !== node && value.type === 'LogicalExpression' && !types.contextualType(value)) return false;
  const { parent: user } = value;
  // `as const` passes on the type of each part, whatever is expected of the whole.
  if (user && isAssertion(user) && isConstAssertion(user)) return false;
  if (user?.type === 'VariableDeclarator')
    return user.id.type === 'Identifier' || (value !== node && !!user.id.typeAnnotation);
  if (parent.type === 'AssignmentExpression')
    return (
      parent.operator === '=' && parent.parent.type === 'ExpressionStatement' && !parent.left.type.endsWith('Pattern')
    );
  return true;
}

/** Whether a node is a property of an object that may be one of several types, where it can tell them apart. */
export function mayDiscriminate(types: TypeServices, { parent }: TSESTree.Node): boolean {
  const expected = parent?.type === 'Property' ? types.contextualType(parent.parent) : undefined;
  return expected !== undefined && types.checker.kindOf(types.checker.withoutNullish(expected)) === 'union';
}

/** Whether an object literal has a property that the expected type lacks, which only an assertion gets past. */
export function hasExcessProperty(checker: Checker, node: TSESTree.Node | null, expected: Type): boolean {
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].some(one => hasExcessProperty(checker, one, expected));
  if (node?.type !== 'ObjectExpression') return false;
  const shapes = alternatives(checker, checker.withoutNullish(expected));
  const isOpen = (type: Type): boolean =>
    isAny(checker, type) || checker.properties(type).length === 0 || checker.indexSignatures(type).length > 0;
  if (shapes.some(isOpen)) return false;
  return node.properties.some(property => {
    const name = property.type === 'Property' ? staticKey(property) : undefined;
    if (property.type !== 'Property' || name === undefined) return false;
    const members = shapes.flatMap(shape => checker.property(shape, name) ?? []);
    return members.every(member => hasExcessProperty(checker, property.value, checker.typeOfSymbol(member)));
  });
}
