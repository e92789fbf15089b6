import { getTypeServices } from '@typeward/parser-services';
import { isAny, truthiness } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';
import { contains, descendantsOf } from '../ast/descendants';
import { executionContext } from '../ast/functions';
import { memberChainOf, referencePath } from '../ast/member-chains';
import { isWritten } from '../ast/write-targets';
import { perObject } from '../per-object';
import { followConstants } from '../scopes/variables';

function isName(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return !parent.computed && parent.property === node;
  return !!parent && 'key' in parent && parent.key === node && !('computed' in parent && parent.computed);
}

const mentionsByPath = perObject((sourceCode: TSESLint.SourceCode) => {
  const found = new Map<string, TSESTree.Node[]>();
  for (const node of descendantsOf(sourceCode, sourceCode.ast)) {
    const path = node.type === 'ChainExpression' || isName(node) ? undefined : referencePath(node);
    if (path === undefined) continue;
    const nodes = found.get(path) ?? [];
    nodes.push(node);
    found.set(path, nodes);
  }
  return found;
});

/** Each place in the file that spells the same variable or member, whatever its scope. */
export function mentionsOf(sourceCode: TSESLint.SourceCode, reference: TSESTree.Node): readonly TSESTree.Node[] {
  const path = referencePath(reference);
  return (path === undefined ? undefined : mentionsByPath(sourceCode).get(path)) ?? [];
}

function operandsOf(node: TSESTree.Node): TSESTree.Node[] {
  return node.type === 'LogicalExpression' ? [node.left, node.right].flatMap(operandsOf) : [node];
}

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
    const later = mentionsOf(context.sourceCode, reference).filter(
      node => node.range[0] >= tested.range[1] && contains(reach, node) && !isWritten(node),
    );
    if (later.length === 0 || isAny(types.checker, types.typeAt(reference))) return false;
    return canBeNullish(reference) && !later.every(canBeNullish);
  });
}
