import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../../ast/functions';
import { outermostWrapper } from '../../ast/wrappers';
import { contains, descendantsOf } from '../../ast/descendants';

/** A value that decides whether a promise is stored. */
interface Guard {
  readonly path: string;
  readonly branching: TSESTree.Node;
  readonly condition: TSESTree.Node;
}

/**
 * A test for the steps that look again at what decided whether a promise was stored. Past them, code paths hold ways
 * that cannot happen, as in `if (eager) p = load(); if (eager) await p; await other();`.
 */
export function retestOf(sourceCode: TSESLint.SourceCode, site: TSESTree.Node): (step: TSESTree.Node) => boolean {
  const guards = guardsOf(sourceCode, site);
  return step => {
    const path = guards.length > 0 ? pathAt(step) : undefined;
    const isSame = ({ path: other, branching, condition }: Guard): boolean =>
      (!contains(branching, step) || contains(condition, step)) && !!path && overlap(path, other);
    return guards.some(isSame) && isInCondition(sourceCode, step);
  };
}

/** The part of a node that decides whether its other parts run. */
function conditionOf(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}

function guardsOf(sourceCode: TSESLint.SourceCode, site: TSESTree.Node): Guard[] {
  const { owner } = executionContext(site);
  const candidates = descendantsOf(sourceCode, site);
  for (let outer = site.parent; outer && outer !== owner; outer = outer.parent) candidates.push(outer);
  return candidates.flatMap(branching => {
    const condition = conditionOf(branching);
    if (!condition || executionContext(branching).owner !== owner) return [];
    const paths = descendantsOf(sourceCode, condition).flatMap(node => pathAt(node) ?? []);
    return paths.map(path => ({ path, branching, condition }));
  });
}

/** For the first name in `options.retry.count` or `this.options.retry`, all the names, each followed by a dot. */
function pathAt(node: TSESTree.Node): string | undefined {
  if (node.type !== 'Identifier' && node.type !== 'PrivateIdentifier') return undefined;
  const { parent } = node;
  const isProperty = parent.type === 'MemberExpression' && parent.property === node && !parent.computed;
  if (isProperty && parent.object.type !== 'ThisExpression') return undefined;
  let path = `${node.name}.`;
  let part: TSESTree.Node = outermostWrapper(isProperty ? parent : node);
  while (part.parent?.type === 'MemberExpression' && part.parent.object === part && !part.parent.computed) {
    path += `${part.parent.property.name}.`;
    part = outermostWrapper(part.parent);
  }
  return path;
}

function overlap(first: string, second: string): boolean {
  return first.startsWith(second) || second.startsWith(first);
}

function isInCondition(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return sourceCode.getAncestors(node).some(outer => {
    const condition = conditionOf(outer);
    return condition !== undefined && contains(condition, node);
  });
}
