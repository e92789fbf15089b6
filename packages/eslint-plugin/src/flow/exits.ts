import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { childrenOf } from '../ast/descendants';

/** A place where a function can hand a value or a failure to its caller. */
export type Exit =
  | { readonly kind: 'throw' }
  /** `for await` and `await using`, which wait for promises that the code does not name. */
  | { readonly kind: 'hidden-await' }
  | { readonly kind: 'await' | 'return'; readonly value: TSESTree.Expression }
  /** `isCleanup`: in a `catch` or `finally` block. */
  | {
      readonly kind: 'call';
      readonly callee: TSESTree.Node;
      readonly node: TSESTree.Node;
      readonly isCleanup: boolean;
    };

/**
 * The exits of a function that none of its own `catch` clauses guards, its parameters included. A `return` is always
 * one, since a returned promise is adopted after the `try` has been left.
 */
export function unguardedExits(sourceCode: TSESLint.SourceCode, fn: FunctionNode): Exit[] {
  const exits: Exit[] = [];
  const visit = (node: TSESTree.Node, isGuarded: boolean, isCleanup: boolean): void => {
    switch (node.type) {
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return;
      case 'TryStatement':
        visit(node.block, isGuarded || node.handler !== null, isCleanup);
        if (node.handler) visit(node.handler, isGuarded, true);
        if (node.finalizer) visit(node.finalizer, isGuarded, true);
        return;
    }
    const exit = exitAt(node, isCleanup);
    if (exit && (!isGuarded || exit.kind === 'return')) exits.push(exit);
    for (const child of childrenOf(sourceCode, node)) visit(child, isGuarded, isCleanup);
  };
  for (const part of [...fn.params, fn.body]) visit(part, false, false);
  if (fn.body.type !== 'BlockStatement') exits.push({ kind: 'return', value: fn.body });
  return exits;
}

function exitAt(node: TSESTree.Node, isCleanup: boolean): Exit | undefined {
  switch (node.type) {
    case 'ThrowStatement':
      return { kind: 'throw' };
    case 'ReturnStatement':
      return node.argument ? { kind: 'return', value: node.argument } : undefined;
    case 'AwaitExpression':
      return { kind: 'await', value: node.argument };
    case 'ForOfStatement':
      return node.await ? { kind: 'hidden-await' } : undefined;
    case 'VariableDeclaration':
      return node.kind === 'await using' ? { kind: 'hidden-await' } : undefined;
    case 'CallExpression':
    case 'NewExpression':
      return { kind: 'call', callee: node.callee, node, isCleanup };
    case 'TaggedTemplateExpression':
      return { kind: 'call', callee: node.tag, node, isCleanup };
    default:
      return undefined;
  }
}

/** What a function can return, where that is more than `undefined`. */
export function returnedValues(sourceCode: TSESLint.SourceCode, fn: FunctionNode): TSESTree.Expression[] {
  return unguardedExits(sourceCode, fn).flatMap(exit => (exit.kind === 'return' ? exit.value : []));
}
