import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains, descendantsOf } from '../../ast/descendants';
import { executionContext } from '../../ast/functions';
import { outermostWrapper } from '../../ast/wrappers';
import { NO_SEARCH, type SearchSet, searchesByTopic } from '../../flow/search-sets';
import { perObject } from '../../per-object';
import type { Store } from '../../promises/stores';

/**
 * For each step, the stores for which it looks again at what decided whether they happened. Past it, code paths hold
 * ways that cannot happen, as in `if (eager) p = load(); if (eager) await p; await other();`.
 */
export function retestsOf(
  sourceCode: TSESLint.SourceCode,
  stores: readonly Store[],
): (step: TSESTree.Node) => SearchSet {
  const guardsOf = perObject(({ site }: Store) => guardsAround(sourceCode, site));
  const paths = new Set(stores.flatMap(store => [...guardsOf(store).keys()]));
  if (paths.size === 0) return () => NO_SEARCH;
  const guardedBy = searchesByTopic(stores, store => guardsOf(store).keys());
  const topicOf = (path: string, branching: TSESTree.Node): string => `${path} ${branching.range.join()}`;
  const guardedAt = searchesByTopic(stores, store => Array.from(guardsOf(store), guard => topicOf(...guard)));
  const longerPaths = new Map<string, string[]>();
  for (const path of paths) {
    for (const start of startsOf(path).slice(0, -1)) {
      if (!longerPaths.get(start)?.push(path)) longerPaths.set(start, [path]);
    }
  }

  return step => {
    const path = pathAt(step);
    if (!path) return NO_SEARCH;
    const overlapping = [...startsOf(path).filter(start => paths.has(start)), ...(longerPaths.get(path) ?? [])];
    const branchings = overlapping.length > 0 ? sourceCode.getAncestors(step).filter(conditionOf) : [];
    const taken = branchings.filter(branching => !contains(conditionOf(branching) ?? branching, step));
    if (taken.length === branchings.length) return NO_SEARCH;
    // Within the branch that holds the store, the outcome of its condition is known.
    return overlapping
      .map(other => taken.reduce((set, outer) => set & ~guardedAt(topicOf(other, outer)), guardedBy(other)))
      .reduce((all, set) => all | set);
  };
}

/** The part of a node that decides whether its other parts run. */
function conditionOf(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}

/** The paths of the values that decide whether a promise is stored, each with the innermost branching that tests it. */
function guardsAround(sourceCode: TSESLint.SourceCode, site: TSESTree.Node): Map<string, TSESTree.Node> {
  const { owner } = executionContext(site);
  const candidates = descendantsOf(sourceCode, site);
  for (let outer = site.parent; outer && outer !== owner; outer = outer.parent) candidates.push(outer);
  const guards = new Map<string, TSESTree.Node>();
  for (const branching of candidates.reverse()) {
    const condition = conditionOf(branching);
    if (!condition || executionContext(branching).owner !== owner) continue;
    for (const path of descendantsOf(sourceCode, condition).flatMap(node => pathAt(node) ?? []))
      guards.set(path, branching);
  }
  return guards;
}

/** For the first name in `options.retry.count` or `this.options.retry`, all the names, each followed by a dot. */
function pathAt(node: TSESTree.Node): string | undefined {
  if (node.type !== 'Identifier' && node.type !== 'PrivateIdentifier') return undefined;
  const { parent } = node;
  const isProperty = parent.type === 'MemberExpression' && parent.property === node && !parent.computed;
  if (isProperty && parent.object.type !== 'ThisExpression') return undefined;
  let path = `${node.name}.`;
  let part: TSESTree.Node = outermostWrapper(isProperty ? parent : node);
  while (part.parent.type === 'MemberExpression' && part.parent.object === part && !part.parent.computed) {
    path += `${part.parent.property.name}.`;
    part = outermostWrapper(part.parent);
  }
  return path;
}

/** `a.` and `a.b.` for `a.b.`. */
function startsOf(path: string): string[] {
  return Array.from(path.matchAll(/\./g), ({ index }) => path.slice(0, index + 1));
}
