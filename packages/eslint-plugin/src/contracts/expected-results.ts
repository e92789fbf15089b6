import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  hasMembers,
  iteratedTypes,
  listElements,
  parameterTypeAt,
  possibleCallSignatures,
  type Type,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, isFunction, methodOf } from '../ast/functions';
import { keyOf, propertyNamedBy } from './inherited-members';

/** A generic call whose type arguments are inferred, in part from the expression that is asked about. */
export interface Inference {
  readonly call: TSESTree.CallExpression | TSESTree.NewExpression;
  /** What the callee's overloads declare for the expression, with their type parameters still open. */
  readonly declared: readonly Type[];
  /** What the overloads return, likewise open. */
  readonly results: readonly Type[];
  /** The open types that take in the whole expression or something that holds it, and the way from there to it. */
  readonly captures: readonly { readonly open: Type; readonly steps: readonly Step[] }[];
}

/** From the type of an expression to the types of one of its parts. */
type Step = (whole: Type) => readonly Type[];

/** The types that the surrounding code expects of an expression or of a method of an object literal. */
export function expectedTypes(types: TypeServices, node: TSESTree.Node): readonly Type[] {
  const method = isFunction(node) ? methodOf(node) : undefined;
  if (method?.type === 'MethodDefinition' || node.type === 'FunctionDeclaration') return [];
  const expected = types.contextualType(method?.parent ?? node);
  if (!expected) return [];
  return method ? alternatives(types.checker, expected).flatMap(memberStep(types, method)) : [expected];
}

/** What each signature of a type returns. */
export function resultTypes(checker: Checker, type: Type): Type[] {
  return possibleCallSignatures(checker, type).map(signature => checker.returnType(signature));
}

/** Whether a type, or a member of a union, is still open: `T` or `T[K]`. */
export function isOpen(checker: Checker, type: Type): boolean {
  return unionMembers(checker, type).some(member => ['type-parameter', 'deferred'].includes(checker.kindOf(member)));
}

/**
 * The inference that an expression takes part in. There, what is expected of it may only echo what it is:
 * `list.map(async () => 1)` expects a promise because it is given one.
 */
export function inferenceAround(types: TypeServices, node: TSESTree.Node): Inference | undefined {
  const steps: Step[] = [];
  let argument = node;
  for (let outer = holderOf(types, argument); outer; outer = holderOf(types, argument)) {
    argument = outer.node;
    if (outer.step) steps.unshift(outer.step);
  }
  const call = argument.parent;
  if ((call?.type !== 'CallExpression' && call?.type !== 'NewExpression') || call.typeArguments) return undefined;
  const index = (call.arguments as TSESTree.Node[]).indexOf(argument);
  if (index < 0) return undefined;

  const { checker } = types;
  const callee = types.typeAt(call.callee);
  const signatures =
    call.type === 'NewExpression'
      ? alternatives(checker, callee).flatMap(type => checker.constructSignatures(type))
      : possibleCallSignatures(checker, callee);
  if (signatures.every(signature => checker.signatureTypeParameters(signature).length === 0)) return undefined;

  let declared: readonly Type[] = signatures.flatMap(signature => parameterTypeAt(checker, signature, index) ?? []);
  const captures: Inference['captures'][number][] = [];
  for (let at = 0; at <= steps.length; at++) {
    for (const open of declared.filter(type => isOpen(checker, type))) captures.push({ open, steps: steps.slice(at) });
    declared = follow(checker, declared, steps.slice(at, at + 1));
  }
  return { call, declared, captures, results: signatures.map(signature => checker.returnType(signature)) };
}

function follow(checker: Checker, start: readonly Type[], steps: readonly Step[]): readonly Type[] {
  return steps.reduce((reached, step) => reached.flatMap(type => alternatives(checker, type)).flatMap(step), start);
}

/** What the place of a generic call asks of an expression in it, as `S` does in `const s: S = freeze({ … })`. */
export function expectedThroughCall(types: TypeServices, inference: Inference): Type[] {
  const { checker } = types;
  return inference.captures.flatMap(({ open, steps }) => {
    const asked = unionMembers(checker, open).flatMap(parameter => expectedThroughResult(types, inference, parameter));
    return follow(checker, asked, steps);
  });
}

/**
 * What the place of a generic call asks of one of its type parameters: `Promise<number>` for the `U` of `map` in
 * `const all: Promise<number>[] = list.map(…)`.
 */
export function expectedThroughResult(types: TypeServices, { call, results }: Inference, parameter: Type): Type[] {
  const { checker } = types;
  if (checker.kindOf(parameter) !== 'type-parameter') return [];
  const match = (declared: Type, expected: Type, depth: number): Type[] => {
    if (declared === parameter) return [expected];
    if (depth === 0) return [];
    const pairs = (parts: (type: Type) => readonly Type[]): Type[] =>
      parts(declared).flatMap(part => parts(expected).flatMap(other => match(part, other, depth - 1)));
    const generic = checker.genericOf(declared);
    const instances = alternatives(checker, expected).filter(type => generic && checker.genericOf(type) === generic);
    const inInstance = (instance: Type): Type[] => {
      const filled = checker.typeArguments(instance);
      return checker
        .typeArguments(declared)
        .flatMap((part, at) => (filled[at] ? match(part, filled[at], depth - 1) : []));
    };
    return [
      ...instances.flatMap(inInstance),
      ...[...checker.membersOf(declared), ...wrappedBy(checker, declared)].flatMap(member =>
        match(member, expected, depth - 1),
      ),
      ...pairs(type => listElements(checker, type) ?? []),
      ...pairs(type => resultTypes(checker, type)),
    ];
  };
  const expected = inferenceAround(types, call)?.declared ?? expectedTypes(types, call);
  return results.flatMap(result => expected.flatMap(type => match(result, type, MATCH_DEPTH)));
}

/** `T` for the built-in types whose members have the types that those of `T` have. */
function wrappedBy(checker: Checker, type: Type): readonly Type[] {
  const alias = checker.aliasOf(type);
  const isWrapper = alias && ['Awaited', 'Readonly'].includes(checker.nameOf(alias)) && checker.isBuiltIn(alias);
  return isWrapper ? checker.aliasTypeArguments(type) : [];
}

/** Enough for `Mock & (() => T[])`, and an end for recursive types. */
const MATCH_DEPTH = 3;

/** The expression that passes what is expected of it on to a node. */
function holderOf(types: TypeServices, node: TSESTree.Node): { node: TSESTree.Node; step?: Step } | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case 'Property':
      return parent.value === node ? { node: parent.parent, step: memberStep(types, parent) } : undefined;
    case 'ArrayExpression':
      return { node: parent, step: elementStep(types, (parent.elements as TSESTree.Node[]).indexOf(node)) };
    case 'ArrowFunctionExpression':
    case 'ReturnStatement': {
      const fn = enclosingFunction(node);
      if (!fn || fn.returnType) return undefined;
      const awaited = (type: Type): Type => (fn.async && types.checker.awaitedType(type)) || type;
      return { node: fn, step: whole => resultTypes(types.checker, whole).map(awaited) };
    }
    case 'SpreadElement':
      return ['CallExpression', 'NewExpression'].includes(parent.parent.type) ? undefined : { node: parent.parent };
    case 'TSAsExpression':
      return isConst(parent.typeAnnotation) ? { node: parent } : undefined;
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'SequenceExpression':
    case 'TSNonNullExpression':
      return { node: parent };
    default:
      return undefined;
  }
}

function isConst(type: TSESTree.TypeNode): boolean {
  return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}

function memberStep(types: TypeServices, member: TSESTree.Property): Step {
  return whole => {
    const { checker } = types;
    if (!hasMembers(checker, whole)) return [];
    const property = propertyNamedBy(types, whole, member);
    if (property) return [checker.typeOfSymbol(property)];
    const key = keyOf(types, member);
    if (key === undefined) return [];
    const keys = typeof key !== 'string' ? [key] : spellingsOf(key).map(value => checker.literalType(value));
    return checker
      .indexSignatures(whole)
      .filter(signature => keys.some(type => checker.isAssignable(type, signature.key)))
      .map(({ value }) => value);
  };
}

function spellingsOf(key: string): (string | number)[] {
  return String(Number(key)) === key ? [key, Number(key)] : [key];
}

function elementStep(types: TypeServices, index: number): Step {
  return whole => {
    const elements = listElements(types.checker, whole) ?? iteratedTypes(types.checker, whole);
    return elements.slice(Math.min(index, elements.length - 1), index + 1);
  };
}
