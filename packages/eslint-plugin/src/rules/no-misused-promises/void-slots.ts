import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isPromise, iteratedTypes, mayReturnThenable, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { functionHeadLocation, isFunction } from '../../ast/functions';
import { methodCall } from '../../promises/chains';
import { mayExpectVoid } from './declared-slots';
import { dropsDisposal, isDisposer } from './disposal';
import { ABOUT_FUNCTION, type Context, type MessageId } from './messages';
import { checksPlace } from './options';
import { argumentsOf, slotsInOverloads } from './overloads';
import { type Call, type Route, routeTo } from './routes';
import { dropsPromise, indexSlots, namedSlots, ownersOf, SlotWalk } from './slots';
import { couldReturnPromise, isExcused, needsWaiting } from './values';

const MESSAGE_OF_PLACE = {
  arguments: 'voidReturnArgument',
  attributes: 'voidReturnAttribute',
  properties: 'voidReturnProperty',
  returns: 'voidReturnReturnValue',
  variables: 'voidReturnVariable',
} as const satisfies Record<string, MessageId>;

type Place = keyof typeof MESSAGE_OF_PLACE;

/** Every expression that something can expect to be a void-returning function. */
export function voidSlotListeners(context: Context): TSESLint.RuleListener {
  const check = (place: Place, value: TSESTree.Node | null, node = value): void => {
    if (value && node && checksPlace(context.options[0], place) && isDropped(context, value))
      report(context, place, node);
  };
  const onCall = (call: Call): void => call.arguments.forEach(argument => check('arguments', argument));
  return {
    CallExpression: onCall,
    NewExpression: onCall,
    TaggedTemplateExpression: ({ quasi }) => quasi.expressions.forEach(value => check('arguments', value)),
    JSXExpressionContainer(node) {
      if (node.expression.type !== 'JSXEmptyExpression') check('attributes', node.expression, node);
    },
    ArrayExpression(node) {
      // The spread answers for the elements of a list that it spreads.
      if (node.parent.type === 'SpreadElement') return;
      const place = placeOfList(node);
      for (const element of node.elements) check(place, element);
    },
    Property: node => checkProperty(context, node),
    PropertyDefinition: ({ value }) => check('properties', value),
    AccessorProperty: ({ value }) => check('properties', value),
    ReturnStatement: ({ argument }) => check('returns', argument),
    ArrowFunctionExpression: ({ body }) => check('returns', body.type === 'BlockStatement' ? null : body),
    YieldExpression: ({ argument, delegate }) => check('returns', delegate ? null : argument),
    VariableDeclarator: ({ init }) => check('variables', init),
    AssignmentPattern: ({ right }) => check('variables', right),
    AssignmentExpression({ operator, right }) {
      if (['=', '&&=', '||=', '??='].includes(operator)) check('variables', right);
    },
  };
}

function report(context: Context, place: Place, node: TSESTree.Node, loc = node.loc): void {
  context.report({ node, loc, messageId: MESSAGE_OF_PLACE[place], data: ABOUT_FUNCTION });
}

/** The elements of a list count as whatever the list is: an argument, a property and so on. */
function placeOfList({ parent }: TSESTree.Node): Place {
  switch (parent?.type) {
    case undefined:
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'VariableDeclarator':
      return 'variables';
    case 'CallExpression':
    case 'NewExpression':
    case 'TemplateLiteral':
      return 'arguments';
    case 'JSXExpressionContainer':
      return 'attributes';
    case 'AccessorProperty':
    case 'Property':
    case 'PropertyDefinition':
      return 'properties';
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
    case 'YieldExpression':
      return 'returns';
    default:
      return placeOfList(parent as TSESTree.Node);
  }
}

/** The route to a value, if the value needs waiting for and may not get it. The cheapest tests come first. */
function suspectRoute(context: Context, value: TSESTree.Node): Route | undefined {
  const route = couldReturnPromise(context, value) ? routeTo(value) : undefined;
  return route && mayExpectVoid(context, route) && needsWaiting(context, value) ? route : undefined;
}

function isDropped(context: Context, value: TSESTree.Node): boolean {
  if (value.type === 'SpreadElement') return isSpreadDropped(context, value);
  const route = suspectRoute(context, value);
  if (!route || isFinallyCallback(context, value)) return false;
  const { checker, contextualType } = getTypeServices(context);
  const expected = contextualType(value);
  return dropsPromise(checker, [...(expected ? [expected] : []), ...otherSlots(context, route)]);
}

function otherSlots(context: Context, { origin, steps }: Route): Type[] {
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

function checkProperty(context: Context, member: TSESTree.Property): void {
  const { parent, value } = member;
  if (parent.type !== 'ObjectExpression' || !checksPlace(context.options[0], 'properties')) return;
  const route = member.kind === 'init' ? suspectRoute(context, value) : getterRoute(context, member);
  if (!route || isReportedAsDisposal(context, member)) return;
  if (
    !dropsPromise(getTypeServices(context).checker, [...propertySlots(context, member), ...otherSlots(context, route)])
  ) {
    return;
  }
  if (!isFunction(value)) return report(context, 'properties', value);
  const loc = value.returnType?.typeAnnotation.loc ?? functionHeadLocation(context.sourceCode, value);
  report(context, 'properties', value, loc);
}

function getterRoute(context: Context, member: TSESTree.Property): Route | undefined {
  const route = member.kind === 'get' ? routeTo(member.value) : undefined;
  if (!route || !mayExpectVoid(context, route)) return undefined;
  const { checker, typeAt } = getTypeServices(context);
  return mayReturnThenable(checker, typeAt(member)) ? route : undefined;
}

function propertySlots(context: Context, member: TSESTree.Property): readonly Type[] {
  const types = getTypeServices(context);
  const owners = ownersOf(types, member.parent);
  // The compiler has a contextual type only for an expression, which a method is not.
  const expected = member.method || member.kind !== 'init' ? undefined : types.contextualType(member.value);
  return owners.flatMap(owner => {
    const named = namedSlots(types, owner, member);
    if (named) return expected ? [expected] : named;
    const indexed = indexSlots(types, owner, member);
    const dropping = indexed.filter(slot => dropsPromise(types.checker, [slot]));
    if (dropping.length === 0) return indexed;
    return checksPlace(context.options[0], 'indexSignatures') ? dropping : [];
  });
}

function isReportedAsDisposal(context: Context, member: TSESTree.Property): boolean {
  const { parent } = member.parent;
  return member.method && isDisposer(member) && parent.type === 'VariableDeclarator' && dropsDisposal(context, parent);
}
