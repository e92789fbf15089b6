import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  perType,
  someSupertype,
  type Type,
  type TypeSymbol,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext, isFunction } from '../../ast/functions';
import { staticKey } from '../../ast/static-keys';
import { isGlobal } from '../../scopes/variables';

/** A method that needs its object. */
export interface LooseMethod {
  readonly symbol: TypeSymbol;
  readonly declaresThis: boolean;
}

/** No function of these globals looks at `this`. */
const STANDALONE_GLOBALS = [
  'Array',
  'Atomics',
  'BigInt',
  'console',
  'Date',
  'JSON',
  'Math',
  'Number',
  'Object',
  'String',
  'Symbol',
];

/** The same by the interface that declares them. The methods of `Array` are passed around to be called on other lists. */
const STANDALONE_MEMBERS =
  /^(?:(?:(?:Array|BigInt|Date|Number|Object|Proxy|String|Symbol)Constructor|Array|Atomics|Console|JSON|Math)\..*|ArrayBufferConstructor\.isView|ErrorConstructor\.isError|MapConstructor\.groupBy|RegExpConstructor\.escape|(?:DateTime|Number)Format\.format|Collator\.compare)$/;

/** The method that a member access gives, if it needs its object. */
export function looseMethodAt(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.MemberExpression,
): LooseMethod | undefined {
  const { object, property } = node;
  const { checker } = types;
  if (property.type === 'PrivateIdentifier') return asLooseMethod(checker, types.symbolAt(property));
  if (isStandaloneGlobal(sourceCode, object)) return undefined;
  const keys = node.computed
    ? unionMembers(checker, types.typeAt(property)).map(key => checker.literalValue(key))
    : [staticKey(node)];
  const holder = types.typeAt(object);
  for (const name of keys.flatMap(key => key?.toString() ?? [])) {
    const method = looseMethodOf(checker, holder, name, () => readsInstance(object) && !isBeforeBinding(node, name));
    if (method) return method;
  }
  return undefined;
}

/** The method that a property of a pattern takes, if it needs its object. */
export function looseMethodIn(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  pattern: TSESTree.ObjectPattern,
  property: TSESTree.Property,
): LooseMethod | undefined {
  const name = staticKey(property, sourceCode);
  const { parent } = pattern;
  if (name === undefined || ('params' in parent && !isFunction(parent) && parent.type !== 'TSTypeParameterDeclaration'))
    return undefined;
  let source: TSESTree.Node | null = null;
  if (parent.type === 'VariableDeclarator') source = parent.init;
  if (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern') source = parent.right;
  if (source && isStandaloneGlobal(sourceCode, source)) return undefined;
  const inTypeOf = (node: TSESTree.Node): LooseMethod | undefined =>
    looseMethodOf(types.checker, types.typeAt(node), name, () => true);
  return (source && inTypeOf(source)) ?? inTypeOf(pattern);
}

function isStandaloneGlobal(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return node.type === 'Identifier' && STANDALONE_GLOBALS.includes(node.name) && isGlobal(sourceCode, node, node.name);
}

function looseMethodOf(
  checker: Checker,
  holder: Type,
  name: string,
  mayBeBound: () => boolean,
): LooseMethod | undefined {
  const methodOf = (type: Type): LooseMethod | undefined => {
    const parts = checker.kindOf(type) === 'intersection' ? checker.membersOf(type) : [type];
    const [member] = parts.flatMap(part => checker.property(checker.apparentType(part), name) ?? []);
    return asLooseMethod(checker, member);
  };
  const holders = alternatives(checker, holder);
  checker.askAhead(holders, methodOf);
  for (const type of holders) {
    const method = methodOf(type);
    if (method && !(isBoundByConstructor(checker, type, name) && mayBeBound())) return method;
  }
  return undefined;
}

function asLooseMethod(checker: Checker, symbol: TypeSymbol | undefined): LooseMethod | undefined {
  const declared = symbol && checker.declaredThis(symbol);
  if (!symbol || !declared || declared === 'void') return undefined;
  if (!checker.symbolIs(symbol, 'method') && !stillHoldsFunction(checker, symbol)) return undefined;
  if (checker.isBuiltIn(symbol) && isStandalone(checker, symbol)) return undefined;
  return { symbol, declaresThis: declared === 'typed' };
}

/** A mapped type keeps the declarations of a member, whether or not it keeps its type. */
function stillHoldsFunction(checker: Checker, member: TypeSymbol): boolean {
  const type = checker.withoutNullish(checker.typeOfSymbol(member));
  if (!checker.isDeclaredAsMethod(member)) return checker.callSignatures(type).length > 0;
  const origin = checker.symbolOf(type);
  return origin !== undefined && checker.shareDeclaration(origin, member);
}

function isStandalone(checker: Checker, member: TypeSymbol): boolean {
  return checker.declarationsOf(member).some(({ owner }) => {
    const symbol = owner && checker.symbolAt(owner);
    return symbol !== undefined && STANDALONE_MEMBERS.test(`${checker.nameOf(symbol)}.${checker.nameOf(member)}`);
  });
}

function isBoundByConstructor(checker: Checker, instance: Type, name: string): boolean {
  // `Readonly<T>` and `Pick<T, K>` are views of their first argument.
  const [viewed = instance] = checker.aliasTypeArguments(instance);
  return [instance, viewed].some(start => someSupertype(checker, start, type => boundNames(checker, type).has(name)));
}

const boundNames = perType((checker, type): ReadonlySet<string> => {
  const symbol = checker.isAnonymous(type) ? undefined : checker.symbolOf(type);
  return new Set(symbol && checker.boundMembers(symbol));
});

/** `super` and a prototype hold the method itself, not the copy that the constructor binds. */
function readsInstance(object: TSESTree.Node): boolean {
  return object.type !== 'Super' && (object.type !== 'MemberExpression' || staticKey(object) !== 'prototype');
}

/** Whether `this.name` is read by a field, or by the constructor, before the constructor assigns it. */
function isBeforeBinding(node: TSESTree.MemberExpression, name: string): boolean {
  if (node.object.type !== 'ThisExpression') return false;
  const { owner } = executionContext(node);
  const member = owner.type === 'PropertyDefinition' ? owner : owner.parent;
  if (member?.parent?.type !== 'ClassBody') return false;
  if (member.type === 'MethodDefinition' && member.kind !== 'constructor') return false;
  const constructor = member.parent.body.findLast(one => one.type === 'MethodDefinition' && one.kind === 'constructor');
  if (constructor?.type !== 'MethodDefinition' || (member !== constructor && member !== owner)) return false;
  return (constructor.value.body?.body ?? []).some(statement => {
    const assigned =
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'AssignmentExpression' &&
      statement.expression.left;
    const isLater = member === owner || statement.range[0] > node.range[0];
    return isLater && assigned && assigned.type === 'MemberExpression' && staticKey(assigned) === name;
  });
}
