/*
 * To wait for one promise of a list leaves the others without a handler.
 */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains, descendantsOf } from '../../ast/descendants';
import { executionContext } from '../../ast/functions';
import { staticKey } from '../../ast/static-keys';
import { outermostWrapper, skipWrappers } from '../../ast/wrappers';
import { methodCall } from '../../promises/chains';
import type { Store } from '../../promises/stores';
import { useOfReference } from '../../promises/uses';
import { variableOf } from '../../scopes/variables';
import { isLoop, suspends } from './waits';

/** A use of a list that waits for one element, such as `await jobs[0]`. */
export interface Take {
  readonly node: TSESTree.Node;
  /** Negative from the end; `undefined` if it is known only at run time. */
  readonly index: number | undefined;
}

/** A loop over an array that waits in each turn reaches the later promises only after it has waited. */
export function isAwaitedInTurn(sourceCode: TSESLint.SourceCode, identifier: TSESTree.Node): boolean {
  const held = outermostWrapper(identifier);
  const call = held.parent?.parent && methodCall(sourceCode, held.parent.parent);
  const isIterator = call?.receiver === held && (call.method === 'entries' || call.method === 'values');
  const list = isIterator ? (held.parent.parent as TSESTree.Node) : held;
  const loop = list.parent;
  if (loop?.type !== 'ForOfStatement' || loop.right !== list) return false;
  const { owner } = executionContext(loop);
  return (
    loop.await ||
    descendantsOf(sourceCode, loop.body).some(node => suspends(node) && executionContext(node).owner === owner)
  );
}

export function takeAt(sourceCode: TSESLint.SourceCode, identifier: TSESTree.Node): Take | undefined {
  const list = outermostWrapper(identifier);
  const { parent } = list;
  if (parent?.type === 'YieldExpression') {
    return parent.delegate && suspends(parent) ? { node: parent, index: 0 } : undefined;
  }
  if (parent?.type !== 'MemberExpression' || parent.object !== list) return undefined;
  const take = elementTaken(sourceCode, parent);
  return take && isOnlyAwaited(sourceCode, take.node) ? take : undefined;
}

function elementTaken(sourceCode: TSESLint.SourceCode, access: TSESTree.MemberExpression): Take | undefined {
  const indexOf = (key: TSESTree.Node | undefined): number | undefined => {
    const index = Number(key && staticKey({ key, computed: true }));
    return Number.isInteger(index) ? index : undefined;
  };
  const node = outermostWrapper(access).parent;
  const call = methodCall(sourceCode, node);
  if (call?.receiver !== access.object) {
    return access.computed ? { node: access, index: indexOf(access.property) } : undefined;
  }
  if (call.method === 'at') return { node, index: indexOf(call.args[0]) };
  if (call.method === 'pop') return { node, index: -1 };
  return call.method === 'shift' ? { node, index: 0 } : undefined;
}

/** On the spot, or through a variable that serves nothing else. */
function isOnlyAwaited(sourceCode: TSESLint.SourceCode, element: TSESTree.Node): boolean {
  const isAwaited = (node: TSESTree.Node): boolean => {
    const { parent } = outermostWrapper(node);
    return parent !== undefined && parent.type !== 'ForOfStatement' && suspends(parent);
  };
  const { parent } = outermostWrapper(element);
  const name =
    parent?.type === 'VariableDeclarator' ? parent.id : parent?.type === 'AssignmentExpression' && parent.left;
  if (!name || name.type !== 'Identifier') return isAwaited(element);
  const { owner } = executionContext(element);
  const uses = variableOf(sourceCode, name)?.references.filter(use => useOfReference(sourceCode, use) === 'observes');
  return (
    !!uses?.length &&
    uses.every(({ identifier }) => isAwaited(identifier) && executionContext(identifier).owner === owner)
  );
}

/**
 * The stores of one list whose promise can be in it while another element is awaited.
 *
 * @param canFail Whether an expression starts a promise that can fail.
 */
export function storesLeftBehind(
  sourceCode: TSESLint.SourceCode,
  stores: readonly Store[],
  takes: readonly Take[],
  canFail: (value: TSESTree.Node) => boolean,
): Store[] {
  const index = takes[0]?.index;
  const declaration = stores[0]?.variable.identifiers[0];
  if (declaration && takes.every(take => take.index === 0 && isSpecialCase(take, declaration))) return [];
  const drainingLoops = new Set(
    takes.filter(take => !waitsUntilFull(sourceCode, take)).flatMap(({ node }) => loopsAround(node)),
  );
  const events = [...stores, ...takes].sort((first, second) => startOf(first) - startOf(second));
  const placeOf = new Map(events.map((event, at) => [event, at]));

  return stores.filter(store => {
    const value = skipWrappers(store.value);
    if (value.type === 'SpreadElement') return true;
    if (!store.isElement && value.type !== 'ArrayExpression') return true;
    if (!store.isElement && value.type === 'ArrayExpression') {
      const { elements } = value;
      const taken = index === undefined && elements.length > 1 ? undefined : elements.at(index ?? 0);
      if (elements.some(item => item && (item !== taken || item.type === 'SpreadElement') && canFail(item)))
        return true;
    }
    const [loop] = store.isElement ? loopsAround(store.site) : [];
    if (loop && !contains(loop, declaration ?? loop) && !drainingLoops.has(loop)) return true;
    const at = placeOf.get(store) ?? 0;
    return (index !== -1 && joins(store, events[at - 1])) || (index !== 0 && joins(events[at + 1], store));
  });
}

/** A branch that waits once for the first element, as in `if (!isBatch) return await jobs[0]`, expects no second. */
function isSpecialCase({ node }: Take, declaration: TSESTree.Node): boolean {
  let isInBranch = false;
  for (let outer = node.parent; outer && !contains(outer, declaration); outer = outer.parent) {
    if (isLoop(outer)) return false;
    isInBranch ||= ['ConditionalExpression', 'IfStatement', 'SwitchCase'].includes(outer.type);
  }
  return isInBranch;
}

function startOf(event: Store | Take): number {
  return ('site' in event ? event.value : event.node).range[0];
}

/** Whether one store adds to the list that another has just been made in, in the same list of statements. */
function joins(later: Store | Take | undefined, earlier: Store | Take | undefined): boolean {
  if (!later || !earlier || !('site' in later) || !('site' in earlier) || !later.isElement) return false;
  const block = later.site.parent?.parent;
  return block === earlier.site.parent?.parent && block?.type !== 'IfStatement';
}

/** Innermost first. */
export function loopsAround(node: TSESTree.Node): TSESTree.Node[] {
  const { owner } = executionContext(node);
  const loops: TSESTree.Node[] = [];
  for (let outer = node.parent; outer && outer !== owner; outer = outer.parent) if (isLoop(outer)) loops.push(outer);
  return loops;
}

/** `if (running.length >= limit) await running.shift()` lets the list fill up first. */
function waitsUntilFull(sourceCode: TSESLint.SourceCode, { node }: Take): boolean {
  const guard = sourceCode
    .getAncestors(node)
    .findLast(outer => outer.type === 'IfStatement' || outer.type === 'WhileStatement');
  if (guard?.test.type !== 'BinaryExpression') return false;
  const { left, operator, right } = guard.test;
  if (left.type !== 'MemberExpression' || staticKey(left) !== 'length') return false;
  const limit = right.type === 'Literal' ? Number(right.value) : Infinity;
  return operator === '>' ? limit >= 1 : ['>=', '==', '==='].includes(operator) && limit >= 2;
}
