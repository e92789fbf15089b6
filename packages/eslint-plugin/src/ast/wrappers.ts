import type { TSESTree } from '@typescript-eslint/utils';

export type TypeWrapper =
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

/** `x as T`, `<T>x`, `x satisfies T`, `x!` or `x<T>`: each is just `x` at run time. */
export function isTypeWrapper(node: TSESTree.Node): node is TypeWrapper {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return true;
    default:
      return false;
  }
}

/** A type wrapper, or the node that ESTree puts around an optional chain. */
export function isWrapper(node: TSESTree.Node): node is TypeWrapper | TSESTree.ChainExpression {
  return node.type === 'ChainExpression' || isTypeWrapper(node);
}

/** The call or member access of an optional chain. Any other node gives itself. */
export function skipChain<Node extends TSESTree.Node>(node: Node): Node | TSESTree.ChainElement {
  return node.type === 'ChainExpression' ? node.expression : node;
}

/** The expression inside any number of wrappers: `a?.b()` for `(a?.b() as T)!`. */
export function skipWrappers<Node extends TSESTree.Node>(node: Node): Node | TSESTree.Expression {
  let inner: Node | TSESTree.Expression = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The outermost wrapper around an expression, or the expression itself. Its parent is what uses the value. */
export function outermostWrapper<Node extends TSESTree.Node>(node: Node): Node | TSESTree.Expression {
  let outer: Node | TSESTree.Expression = node;
  while (outer.parent && isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}
