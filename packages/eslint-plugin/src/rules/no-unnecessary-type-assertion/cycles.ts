import type { TypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { childrenOf, descendantsOf } from '../../ast/descendants';
import { isFunction } from '../../ast/functions';
import { referencePath } from '../../ast/member-chains';
import { staticKey } from '../../ast/static-keys';
import { groupBy } from '../../group-by';
import { perObject } from '../../per-object';
import { variableOf } from '../../scopes/variables';

/** A value, and what takes its type from it. */
interface Transfer {
  readonly from: TSESTree.Node;
  readonly to: TSESTree.Node;
}

/**
 * Whether a variable would get its type from itself without the assertion that it starts with. The compiler takes an
 * asserted type without a look at the operand, which in `const next = last.next as Link; last = next` ends a cycle.
 */
export function breaksCycle(types: TypeServices, sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type !== 'VariableDeclarator' || parent.id.typeAnnotation) return false;
  const pathsIn = (root: TSESTree.Node): string[] => referencesIn(sourceCode, root);
  const dependent = new Set(pathsIn(parent.id));
  const loop = outermostLoop(parent);
  for (const path of dependent)
    for (const { to } of (loop && transfersBySource(loop, sourceCode).get(path)) ?? []) {
      if (!followsAssignments(types, sourceCode, to)) continue;
      for (const target of to.type === 'MemberExpression' ? pathsIn(to).slice(0, 1) : pathsIn(to))
        dependent.add(target);
    }
  return pathsIn(node).some(path => dependent.has(path));
}

/**
 * Whether an untyped variable is assigned, in a loop, from an array that the loop still adds types to. What the compiler
 * gives for it then depends on what it was asked before.
 */
export function isStillEvolving(sourceCode: TSESLint.SourceCode, operand: TSESTree.Node): boolean {
  const loop = startsUntyped(sourceCode, operand) ? outermostLoop(operand) : undefined;
  return loop !== undefined && evolvingIn(loop, sourceCode).has(referencePath(operand));
}

const evolvingIn = perObject((loop: TSESTree.Node, sourceCode: TSESLint.SourceCode) => {
  const isElement = (node: TSESTree.Node): boolean =>
    node.type === 'MemberExpression' && node.computed && startsUntyped(sourceCode, node.object);
  const transfers = transfersIn(sourceCode, loop);
  const addsTypes = transfers.some(({ to }) => isElement(to) || to.parent?.type === 'MemberExpression');
  return new Set(addsTypes ? transfers.filter(({ from }) => isElement(from)).map(({ to }) => referencePath(to)) : []);
});

const transfersBySource = perObject((loop: TSESTree.Node, sourceCode: TSESLint.SourceCode) => {
  const links = transfersIn(sourceCode, loop).flatMap(({ from, to }) =>
    referencesIn(sourceCode, from).map(path => ({ path, to })),
  );
  return groupBy(links, ({ path }) => path);
});

/** The variables and chains of members that the type of an expression may come from, the longest first. */
function referencesIn(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): string[] {
  if (isFunction(node) && node.returnType) return [];
  const isName = (child: TSESTree.Node): boolean =>
    (node.type === 'MemberExpression' && !node.computed && child === node.property) ||
    (node.type === 'Property' && !node.computed && child !== node.value);
  const inner = childrenOf(sourceCode, node).filter(child => !isName(child));
  return [referencePath(node) ?? [], inner.flatMap(child => referencesIn(sourceCode, child))].flat();
}

function transfersIn(sourceCode: TSESLint.SourceCode, loop: TSESTree.Node): Transfer[] {
  return descendantsOf(sourceCode, loop).flatMap(node => transferAt(sourceCode, node) ?? []);
}

function outermostLoop({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  if (!parent || isFunction(parent)) return undefined;
  return outermostLoop(parent) ?? (/^(?:For|While|DoWhile)/.test(parent.type) ? parent : undefined);
}

function transferAt(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): Transfer | undefined {
  switch (node.type) {
    case 'VariableDeclarator': {
      const loop = node.parent.parent;
      const from = loop.type === 'ForOfStatement' && loop.left === node.parent ? loop.right : node.init;
      return from ? { from, to: node.id } : undefined;
    }
    case 'AssignmentExpression':
      return { from: node.right, to: node.left };
    case 'CallExpression': {
      const { callee } = node;
      if (callee.type !== 'MemberExpression' || !/^(?:push|unshift)$/.test(staticKey(callee) ?? '')) return undefined;
      return startsUntyped(sourceCode, callee.object) ? { from: node, to: callee.object } : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether the compiler looks at what is assigned to learn the type of a target. */
function followsAssignments(types: TypeServices, sourceCode: TSESLint.SourceCode, target: TSESTree.Node): boolean {
  const isDeclared =
    target.parent?.type === 'VariableDeclarator' && !('typeAnnotation' in target && target.typeAnnotation);
  return isDeclared || startsUntyped(sourceCode, target) || types.checker.kindOf(types.typeAt(target)) === 'union';
}

/** `let x`, `let x = null` and `const x = []` have no type but that of what is put in them later. */
function startsUntyped(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const declarator = node.type === 'Identifier' ? variableOf(sourceCode, node)?.defs[0]?.node : undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.typeAnnotation) return false;
  return !declarator.init || /^(?:null|undefined|\[\s*\])$/.test(sourceCode.getText(declarator.init));
}
