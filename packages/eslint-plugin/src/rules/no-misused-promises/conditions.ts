import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, hasMembers, hasThenable, isThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { branchesOf } from '../../ast/branches';
import { methodCall } from '../../promises/chains';
import { isGlobal } from '../../scopes/variables';
import type { Fault, Finders } from './messages';
import { type Context, type FlagUnions, unionsToFlag } from './options';
import { couldReturnPromise, needsType, returnsPromise } from './promise-values';

const TAKES_PREDICATE: ReadonlySet<string> = new Set([
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
]);

/** A promise that is tested for truth, and a predicate that returns one. */
export function conditionFinders(context: Context): Finders {
  const inTest = ({ test }: { test: TSESTree.Expression | null }): Fault[] => (test ? faultsOfTest(context, test) : []);
  return {
    ConditionalExpression: inTest,
    DoWhileStatement: inTest,
    ForStatement: inTest,
    IfStatement: inTest,
    WhileStatement: inTest,
    LogicalExpression: ({ operator, left }) => (operator === '??' ? [] : faultsOfTest(context, left)),
    UnaryExpression: ({ operator, argument }) => (operator === '!' ? faultsOfTest(context, argument) : []),
    CallExpression: node => faultsOfCall(context, node),
    NewExpression: node => faultsOfCall(context, node),
  };
}

/** The left side of `&&` and `||` is a test of its own. */
function faultsOfTest(context: Context, node: TSESTree.Node): Fault[] {
  const inParts = (...parts: TSESTree.Node[]): Fault[] => parts.flatMap(part => faultsOfTest(context, part));
  if (node.type === 'LogicalExpression')
    return node.operator === '??' ? inParts(node.left, node.right) : inParts(node.right);
  if (!needsType(context, node)) return [];
  const { checker, typeAt } = getTypeServices(context);
  if (isMistakenTest(checker, typeAt(node), unionsToFlag(context.options[0])))
    return [{ node, messageId: 'conditional' }];
  return node.type === 'ConditionalExpression' ? inParts(node.consequent, node.alternate) : [];
}

/** `Boolean(value)`, and the predicate of `filter` and its like. */
function faultsOfCall(context: Context, call: TSESTree.CallExpression | TSESTree.NewExpression): Fault[] {
  const [first] = call.arguments;
  if (!first || first.type === 'SpreadElement') return [];
  if (isGlobal(context.sourceCode, call.callee, 'Boolean')) return faultsOfTest(context, first);
  const { method = '', receiver } = methodCall(context.sourceCode, call) ?? {};
  const isAsyncPredicate =
    receiver &&
    TAKES_PREDICATE.has(method) &&
    couldReturnPromise(context, first) &&
    hasBuiltInMethod(context, receiver, method) &&
    branchesOf(first).some(branch => returnsPromise(context, branch));
  return isAsyncPredicate ? [{ node: first, messageId: 'predicate' }] : [];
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
