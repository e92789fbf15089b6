import type { TSESTree } from '@typescript-eslint/utils';

/** What runs before a declared name has its value: the defaults around it, its initializer, or what its loop goes over. */
export function initializersOf({ parent }: TSESTree.Node): TSESTree.Node[] {
  if (parent?.type === 'AssignmentPattern') return [parent.right, ...initializersOf(parent)];
  if (parent?.type === 'VariableDeclarator') {
    const loop = parent.parent.parent;
    const isHead = (loop.type === 'ForInStatement' || loop.type === 'ForOfStatement') && loop.left === parent.parent;
    return isHead ? [loop.right] : parent.init ? [parent.init] : [];
  }
  return parent && /^(?:Property|RestElement|\w+Pattern)$/.test(parent.type) ? initializersOf(parent) : [];
}
