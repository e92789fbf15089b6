import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isNegation, isTest } from '../../conditions/places';
import { isGlobal } from '../../scopes/variables';

/** The expression whose value may be that of this one. */
function carrierOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type === 'SequenceExpression') return parent.expressions.at(-1) === node ? parent : undefined;
  if (parent?.type === 'ConditionalExpression') return parent.test === node ? undefined : parent;
  return parent?.type === 'LogicalExpression' ? parent : undefined;
}

export function decidesTest(node: TSESTree.Node): boolean {
  const outer = node.parent && isNegation(node.parent) ? node.parent : carrierOf(node);
  return outer ? decidesTest(outer) : isTest(node);
}

export function decidesBooleanCall(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const outer = carrierOf(node);
  if (outer) return decidesBooleanCall(sourceCode, outer);
  const { parent } = node;
  return (
    parent?.type === 'CallExpression' &&
    parent.callee.type === 'Identifier' &&
    isGlobal(sourceCode, parent.callee, 'Boolean')
  );
}

/** Whether an `&&` stands in the same run of `||` operators. */
export function isMixedWithAnd(node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): boolean {
  const run = new Set<TSESTree.Node>([node.parent, node.left, node.right]);
  for (const other of run) {
    if (other.type !== 'LogicalExpression') continue;
    if (other.operator === '&&') return true;
    if (other.operator === '||') run.add(other.parent).add(other.left).add(other.right);
  }
  return false;
}
