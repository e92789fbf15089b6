import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  isAny,
  parameterTypeAt,
  possibleCallSignatures,
  type Signature,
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
  if (!signature) return false;
  const parameter = parameterTypeAt(checker, signature, index);
  const slot = parameter && slotIn(checker, parameter, node);
  return checker.signatureTypeParameters(signature).some(one => !slot || mentions(checker, slot, one));
}

/** The part of a parameter's type that takes a node, as far as properties and attributes lead to it. */
function slotIn(checker: Checker, parameter: Type, node: TSESTree.Node): Type {
  const path: TSESTree.Node[] = [];
  for (let part: TSESTree.Node | undefined = node; part; part = enclosingValue(part)) path.unshift(part);
  let slot = parameter;
  for (const part of path) {
    let name = part.parent?.type === 'Property' ? staticKey(part.parent) : undefined;
    if (part.type === 'JSXAttribute' && part.name.type === 'JSXIdentifier') name = part.name.name;
    if (name !== undefined) {
      const holder = checker.withoutNullish(slot);
      const isPlain = checker.kindOf(holder) === 'object' && checker.operandsOf(holder).length === 0;
      const member = isPlain ? checker.property(holder, name) : undefined;
      if (!member) break;
      slot = checker.typeOfSymbol(member);
    }
    if (!/^(?:ObjectExpression|JSXAttribute|JSXExpressionContainer)$/.test(part.type)) break;
  }
  return slot;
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
    checker.callSignatures(types.typeAt(call.callee)).some(one => checker.arity(one).typeParameters > 0)
  );
}

/** Whether the type of an argument may decide which overload its call uses. */
export function picksOverload(types: TypeServices, node: TSESTree.Node, bare: Type): boolean {
  const place = argumentPlace(node);
  if (!place || place.call.type === 'TaggedTemplateExpression') return false;
  const { checker } = types;
  const callee = types.typeAt(place.call.callee);
  const isNew = place.call.type === 'NewExpression';
  const all = isNew ? checker.constructSignatures(callee) : possibleCallSignatures(checker, callee);
  const count = place.call.arguments.length;
  const takesCount = (overload: Signature): boolean =>
    checker.requiredParameterCount(overload) <= count && !!parameterTypeAt(checker, overload, count - 1);
  // An assertion in a call of an overloaded function shows which one is meant, unless it is to `any`.
  const overloads = isNew || isAny(checker, types.typeAt(node)) ? all.filter(takesCount) : all;
  return (
    overloads.length > 1 &&
    overloads.some(overload => {
      const slot = parameterTypeAt(checker, overload, place.index);
      return !slot || !checker.isAssignable(bare, slot);
    })
  );
}

/** Whether the type that the compiler expects of a node is one that the code around it sets, and is all that counts. */
export function isBoundPlace(node: TSESTree.Node): boolean {
  const { parent } = node;
  const value = outermostValue(node);
  if (
    !parent ||
    isAssertion(parent) ||
    parent.type === 'SpreadElement' ||
    value.parent?.type === 'TSSatisfiesExpression'
  )
    return false;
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

/** The left side of `??` and `||` is what is expected of the right one, for want of anything else, but is no bound. */
export function widensLeftSide(types: TypeServices, node: TSESTree.Node, expected: Type): boolean {
  for (let value = enclosingValue(node); value; value = enclosingValue(value))
    if (value.type === 'LogicalExpression' && !types.contextualType(value))
      return !types.checker.isAssignable(types.typeAt(node), types.checker.withoutNullish(expected));
  return false;
}

/** Whether a node is a property of an object that may be one of several types, where it can tell them apart. */
export function mayDiscriminate(types: TypeServices, node: TSESTree.Node, bare: Type, expected: Type): boolean {
  const { checker } = types;
  const { parent } = node;
  const holder = parent?.type === 'Property' ? types.contextualType(parent.parent) : undefined;
  if (!holder || checker.kindOf(holder) !== 'union') return false;
  const present = checker.withoutNullish(expected);
  if (checker.kindOf(present) === 'union' || !checker.isAssignable(bare, present)) return true;
  const name = parent?.type === 'Property' ? staticKey(parent) : undefined;
  return checker.membersOf(holder).some(shape => {
    const member = name === undefined ? undefined : checker.property(shape, name);
    const slot = member && checker.typeOfSymbol(member);
    return !!slot && checker.isAssignable(types.typeAt(node), slot) && !checker.isAssignable(bare, slot);
  });
}

/** Whether an object literal has a property that the expected type lacks, which only an assertion gets past. */
export function hasExcessProperty(checker: Checker, node: TSESTree.Node | null, expected: Type): boolean {
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].some(one => hasExcessProperty(checker, one, expected));
  if (node?.type === 'LogicalExpression') return hasExcessProperty(checker, node.right, expected);
  if (node?.type !== 'ObjectExpression' && node?.type !== 'ArrayExpression') return false;
  const shapes = alternatives(checker, checker.withoutNullish(expected));
  if (node.type === 'ArrayExpression') {
    const items = shapes.flatMap(shape => checker.indexSignatures(shape).map(({ value }) => value));
    return items.length > 0 && node.elements.some(one => items.every(item => hasExcessProperty(checker, one, item)));
  }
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
