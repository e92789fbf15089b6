import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, type Type, type TypePredicate } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';

/** Whether a node is the whole test of an `if`, a loop or a `?:`. */
export function isTest(node: TSESTree.Node): boolean {
  const { parent } = node;
  return !!parent && parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node;
}

export function isNegation(node: TSESTree.Node): node is TSESTree.UnaryExpression & { operator: '!' } {
  return node.type === 'UnaryExpression' && node.operator === '!';
}

/** Whether only the truth of an expression matters: it is, or decides through `&&` and `||`, a test or a negation. */
export function isTested(node: TSESTree.Node): boolean {
  let outer = node;
  while (outer.parent?.type === 'LogicalExpression' && (outer.parent.operator !== '??' || outer.parent.right === outer))
    outer = outer.parent;
  return isTest(outer) || (!!outer.parent && isNegation(outer.parent));
}

/** Whether anything can tell one falsy value of an expression from another. */
export function isFalsyValueUsed(node: TSESTree.Node): boolean {
  let outer = node;
  for (; outer.parent?.type === 'LogicalExpression'; outer = outer.parent) {
    if (outer.parent.left === outer && outer.parent.operator !== '&&') return outer.parent.operator === '??';
  }
  return !isTested(outer) && outer.parent?.type !== 'ExpressionStatement';
}

export function isArrayOrTuple(checker: Checker, type: Type): boolean {
  return checker.kindOf(type) === 'object' && (checker.isArray(type) || !!checker.tupleElements(type));
}

const TESTING_METHODS = new Set(['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some']);

/** The callback whose result an array's method takes as a condition. */
export function arrayPredicateOf(
  sourceCode: TSESLint.SourceCode,
  types: TypeServices,
  { callee, arguments: [callback] }: TSESTree.CallExpression,
): TSESTree.CallExpressionArgument | undefined {
  if (!callback || callee.type !== 'MemberExpression') return undefined;
  if (!TESTING_METHODS.has(staticKey(callee, sourceCode) ?? '')) return undefined;
  const { checker } = types;
  const isList = alternatives(checker, types.typeAt(callee.object))
    .flatMap(type => (checker.kindOf(type) === 'intersection' ? checker.membersOf(type) : [type]))
    .some(type => isArrayOrTuple(checker, type));
  return isList ? callback : undefined;
}

/** The argument that a type guard or an assertion is about, and what is said of it. */
export function guardedArgumentOf(
  types: TypeServices,
  call: TSESTree.CallExpression,
): (TypePredicate & { readonly argument: TSESTree.Node }) | undefined {
  if (call.arguments.length === 0) return undefined;
  const signature = types.resolvedSignature(call);
  const predicate = signature && types.checker.typePredicate(signature);
  if (predicate?.parameterIndex === undefined) return undefined;
  const leading = call.arguments.slice(0, predicate.parameterIndex + 1);
  const argument = leading[predicate.parameterIndex];
  return argument && leading.every(({ type }) => type !== 'SpreadElement') ? { ...predicate, argument } : undefined;
}
