import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, hasMembers, hasThenable, isThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { methodCall } from '../../promises/chains';
import { isGlobal } from '../../scopes/variables';
import type { Context } from './messages';
import { type FlagUnions, unionsToFlag } from './options';
import { branchesOf, couldReturnPromise, needsType, returnsPromise } from './values';

const TAKES_PREDICATE: ReadonlySet<string> = new Set([
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
]);

/** Checks an expression that is tested for truth. The left side of `&&` and `||` is a test of its own. */
export function checkTest(context: Context, node: TSESTree.Node): void {
  if (node.type === 'LogicalExpression') {
    if (node.operator === '??') checkTest(context, node.left);
    checkTest(context, node.right);
  } else if (needsType(context, node)) {
    const { checker, typeAt } = getTypeServices(context);
    if (isMistakenTest(checker, typeAt(node), unionsToFlag(context.options[0]))) {
      context.report({ node, messageId: 'conditional' });
    } else if (node.type === 'ConditionalExpression') {
      checkTest(context, node.consequent);
      checkTest(context, node.alternate);
    }
  }
}

/** Checks `Boolean(value)`, and the predicate of `filter` and its like. */
export function checkCallAsTest(context: Context, call: TSESTree.CallExpression | TSESTree.NewExpression): void {
  const [first] = call.arguments;
  if (!first || first.type === 'SpreadElement') return;
  if (isGlobal(context.sourceCode, call.callee, 'Boolean')) return checkTest(context, first);
  const { method = '', receiver } = methodCall(context.sourceCode, call) ?? {};
  if (
    receiver &&
    TAKES_PREDICATE.has(method) &&
    couldReturnPromise(context, first) &&
    hasBuiltInMethod(context, receiver, method) &&
    branchesOf(first).some(branch => returnsPromise(context, branch))
  ) {
    context.report({ node: first, messageId: 'predicate' });
  }
}

/** Arrays, typed arrays and iterators have these methods. A subclass's own may well wait for its predicate. */
function hasBuiltInMethod(context: Context, receiver: TSESTree.Node, name: string): boolean {
  const { checker, typeAt } = getTypeServices(context);
  return alternatives(checker, typeAt(receiver)).some(type => {
    const method = hasMembers(checker, type) ? checker.property(type, name) : undefined;
    return method !== undefined && checker.isBuiltIn(method);
  });
}

function isMistakenTest(checker: Checker, type: Type, flagUnions: FlagUnions): boolean {
  if (!hasThenable(checker, type)) return false;
  const members = alternatives(checker, type);
  const plain = members.filter(member => !isThenable(checker, member));
  if (plain.length === 0 || flagUnions === 'all') return true;
  if (flagUnions === 'none') return false;
  const awaited = (of: readonly Type[]): Type[] =>
    of.flatMap(member => alternatives(checker, checker.awaitedType(member) ?? member));
  return areEquivalent(checker, awaited(plain), awaited(members.filter(member => !plain.includes(member))));
}

function areEquivalent(checker: Checker, left: readonly Type[], right: readonly Type[]): boolean {
  const isIn = (list: readonly Type[], type: Type): boolean =>
    list.some(other => checker.isAssignable(type, other) && checker.isAssignable(other, type));
  return left.every(type => isIn(right, type)) && right.every(type => isIn(left, type));
}
