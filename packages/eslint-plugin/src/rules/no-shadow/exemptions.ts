import type { TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../ast/descendants';
import { isFunction } from '../../ast/functions';
import { type Definition, isTypeImport, type Variable } from '../../scopes/definitions';
import { initializersOf } from '../../scopes/initializers';

export interface Options {
  allow: string[];
  builtinGlobals: boolean;
  hoist: 'all' | 'functions' | 'functions-and-types' | 'never' | 'types';
  ignoreFunctionTypeParameterNameValueShadow: boolean;
  ignoreOnInitialization: boolean;
  ignoreTypeValueShadow: boolean;
}

const SIGNATURES =
  /^TS(?:\w+Signature(?:Declaration)?|FunctionType|ConstructorType|DeclareFunction|EmptyBodyFunctionExpression)$/;
const TYPES = /^TS(?:Interface|TypeAlias)Declaration$/;

/** Whether one variable may have the name of another, further out. */
export function mayShadow(inner: Variable, outer: Variable, options: Options): boolean {
  const [own] = inner.defs;
  const [other] = outer.defs;
  const isOuterValue = !other || (!isTypeImport(other) && isValue(outer));
  if (!own || (options.ignoreTypeValueShadow && isValue(inner) !== isOuterValue)) return true;
  if (
    options.ignoreFunctionTypeParameterNameValueShadow &&
    isValue(outer) &&
    inner.defs.every(({ node }) => SIGNATURES.test(node.type))
  )
    return true;
  if (!other) return !options.builtinGlobals || outer.scope.upper !== null;
  return (
    (own.name.range[1] < other.name.range[0] && !isHoisted(other.node, options.hoist)) ||
    namesOwnValue(own, other) ||
    isOutOfStaticReach(own, other) ||
    augmentsImport(inner, own, other) ||
    (options.ignoreOnInitialization && isInInitializingCallback(inner, outer, other))
  );
}

function isValue(variable: Variable): boolean {
  return !('isValueVariable' in variable) || variable.isValueVariable;
}

function isHoisted({ type }: TSESTree.Node, hoist: Options['hoist']): boolean {
  return (
    hoist === 'all' ||
    (type === 'FunctionDeclaration' ? hoist.includes('functions') : TYPES.test(type) && hoist.includes('types'))
  );
}

/** `const walk = function walk() {}`. */
function namesOwnValue({ node, name }: Definition, other: Definition): boolean {
  if ((node.type !== 'FunctionExpression' && node.type !== 'ClassExpression') || node.id !== name) return false;
  let value: TSESTree.Expression = node;
  while (
    value.parent.type === 'LogicalExpression' ||
    (value.parent.type === 'ConditionalExpression' && value.parent.test !== value)
  )
    value = value.parent;
  return value.parent === other.name.parent && initializersOf(other.name)[0] === value;
}

/** A static method cannot see the type parameters of its class. */
function isOutOfStaticReach(own: Definition, other: Definition): boolean {
  if (own.node.type !== 'TSTypeParameter' || other.node.type !== 'TSTypeParameter') return false;
  const method = own.node.parent.parent.parent;
  return method?.type === 'MethodDefinition' && method.static && other.node.parent.parent.type.startsWith('Class');
}

/** A type in `declare module 'm'` merges with the one that is imported from there. */
function augmentsImport({ scope: { block } }: Variable, own: Definition, other: Definition): boolean {
  const statement = other.node.parent;
  if (statement.type !== 'ImportDeclaration' || !isTypeImport(other) || !TYPES.test(own.node.type)) return false;
  return (
    block.type === 'TSModuleDeclaration' && block.id.type === 'Literal' && block.id.value === statement.source.value
  );
}

/** `const user = users.find(user => …)`, where the outer one has no value yet. */
function isInInitializingCallback(inner: Variable, outer: Variable, other: Definition): boolean {
  const { block, upper } = inner.scope.variableScope;
  if (!isFunction(block) || (upper?.functionExpressionScope ? upper.upper : upper) !== outer.scope) return false;
  let call: TSESTree.Node | undefined = block;
  // eslint-disable-next-line typeward/no-unnecessary-condition -- The compiler does not follow the loop up to the program.
  while (call && call.type !== 'CallExpression') call = call.parent;
  // eslint-disable-next-line typeward/no-unnecessary-condition -- The compiler does not follow the loop up to the program.
  return initializersOf(other.name).some(value => call && contains(value, call));
}
