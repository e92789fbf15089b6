import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from './static-keys';
import { skipChain } from './wrappers';

export type Link = TSESTree.CallExpression | TSESTree.MemberExpression;

/** `a.b!(c)` has the root `a`, and the links `a.b` and `a.b!(c)`. */
export interface MemberChain {
  readonly root: TSESTree.Node;
  readonly links: readonly Link[];
}

export function isLink(node: TSESTree.Node): node is Link {
  return node.type === 'MemberExpression' || node.type === 'CallExpression';
}

/** What a link reads from, or calls. */
export function receiverOf(link: Link): TSESTree.Expression {
  return link.type === 'MemberExpression' ? link.object : link.callee;
}

/** Parentheses end an optional chain, so the root of `(a?.b).c` is `a?.b`. */
export function memberChainOf(expression: TSESTree.Node): MemberChain {
  const links: Link[] = [];
  let node = skipChain(expression);
  while (isLink(node) || node.type === 'TSNonNullExpression') {
    if (isLink(node)) links.push(node);
    node = isLink(node) ? receiverOf(node) : node.expression;
  }
  return { root: node, links: links.reverse() };
}

/**
 * The same text for all spellings of a variable or member: `a.b`, `a?.b` and `a['b']`. An expression that does more than
 * read names has none.
 */
export function referencePath(expression: TSESTree.Node): string | undefined {
  const node = skipChain(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression') return undefined;
  const { property, computed } = node;
  const isNamed = !computed || (property.type === 'Literal' && typeof property.value === 'string');
  const index = property.type === 'Literal' ? property.raw : referencePath(property);
  const key = isNamed ? JSON.stringify(staticKey(node)) : index;
  const object = referencePath(node.object);
  return object === undefined || key === undefined ? undefined : `${object}[${key}]`;
}

/** Whether two nodes are the same code, apart from spaces and comments. */
export function haveSameTokens(sourceCode: TSESLint.SourceCode, one: TSESTree.Node, other: TSESTree.Node): boolean {
  const [first, second] = [sourceCode.getTokens(one), sourceCode.getTokens(other)];
  return first.length === second.length && first.every(({ value }, index) => value === second[index]?.value);
}
