import { getTypeServices } from '@typeward/parser-services';
import { isAny, truthiness } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';
import { descendantsOf } from '../ast/descendants';
import { executionContext } from '../ast/functions';
import { memberChainOf, referencePath } from '../ast/member-chains';
import { isWritten } from '../ast/write-targets';
import { groupBy } from '../group-by';
import { perObject } from '../per-object';
import { followConstants } from '../scopes/variables';
import { countWhile } from '../sorted';

function isName(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return !parent.computed && parent.property === node;
  return !!parent && 'key' in parent && parent.key === node && !('computed' in parent && parent.computed);
}

const mentionsByPath = perObject((sourceCode: TSESLint.SourceCode) => {
  const pathOf = (node: TSESTree.Node): string | undefined =>
    node.type === 'ChainExpression' || isName(node) ? undefined : referencePath(node);
  const found = groupBy(descendantsOf(sourceCode, sourceCode.ast), pathOf);
  found.delete(undefined);
  for (const nodes of found.values()) nodes.sort((one, other) => one.range[0] - other.range[0]);
  return found;
});

/** Each place in the file that spells the same variable or member, whatever its scope, in source order. */
export function mentionsOf(sourceCode: TSESLint.SourceCode, reference: TSESTree.Node): readonly TSESTree.Node[] {
  return mentionsByPath(sourceCode).get(referencePath(reference)) ?? [];
}

/** Those of some mentions that start in a range. */
export function mentionsIn(
  mentions: readonly TSESTree.Node[],
  [start, end]: Readonly<TSESTree.Range>,
): TSESTree.Node[] {
  const before = (offset: number): number => countWhile(mentions, ({ range }) => range[0] < offset);
  return mentions.slice(before(start), before(end));
}

function operandsOf(node: TSESTree.Node): TSESTree.Node[] {
  return node.type === 'LogicalExpression' ? [node.left, node.right].flatMap(operandsOf) : [node];
}

/** In one block, for the mentions of each reference. */
const lastNarrowedReads = perObject<TSESTree.Node, [], Map<object, TSESTree.Node | undefined>>(() => new Map());

/** Whether later code knows that a tested value, or an object on the way to it, is not nullish. */
export function isNarrowedLater(context: AnalysisContext, tested: TSESTree.Node): boolean {
  const types = getTypeServices(context);
  const canBeNullish = (node: TSESTree.Node): boolean => truthiness(types.checker, types.typeAt(node)).canBeNullish;
  // The compiler also narrows by a condition that a constant holds.
  const held = followConstants(context.sourceCode, tested);
  const operands = held !== tested && held.type === 'LogicalExpression' ? operandsOf(held) : [];
  const references = [tested, ...operands].map(memberChainOf).flatMap(({ root, links }) => [root, ...links]);
  const { part } = executionContext(tested);
  let region = tested;
  while (region !== part && region.type !== 'BlockStatement' && region.parent) region = region.parent;
  const reach = part.parent?.type === 'Program' && region === part ? part.parent : region;
  return references.some(reference => {
    if (isAny(types.checker, types.typeAt(reference)) || !canBeNullish(reference)) return false;
    const mentions = mentionsOf(context.sourceCode, reference);
    const known = lastNarrowedReads(reach);
    if (!known.has(mentions))
      known.set(
        mentions,
        mentionsIn(mentions, reach.range).findLast(node => !isWritten(node) && !canBeNullish(node)),
      );
    return (known.get(mentions)?.range[0] ?? -1) >= tested.range[1];
  });
}
