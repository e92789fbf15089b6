import type { TSESTree } from '@typescript-eslint/utils';
import { executionContext } from './functions';

/** What gives `this` its value at a node: a function that is no arrow, a class field, a static block or the program. */
export function thisOwner(node: TSESTree.Node): TSESTree.Node {
  const { owner } = executionContext(node);
  return owner.type === 'ArrowFunctionExpression' ? thisOwner(owner) : owner;
}

export function thisParameterOf(node: TSESTree.Node): TSESTree.Identifier | undefined {
  const first = 'params' in node ? node.params[0] : undefined;
  return first?.type === 'Identifier' && first.name === 'this' ? first : undefined;
}
