import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/** A function with a body. */
export function isFunction(node: TSESTree.Node): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'
  );
}

/** Whether the code in `child` runs apart from the code around its parent, as if in a function of its own. */
function runsApart(child: TSESTree.Node, parent: TSESTree.Node): boolean {
  switch (parent.type) {
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return parent.value === child;
    case 'StaticBlock':
    case 'TSModuleBlock':
    case 'TSEnumDeclaration':
    case 'Program':
      return true;
    default:
      return isFunction(parent);
  }
}

/**
 * What runs a node: a function, a class field, a static block, a namespace, an enum or the program. `part` is the
 * child of the owner that holds the node, such as a parameter or the body.
 */
export function executionContext(node: TSESTree.Node): { owner: TSESTree.Node; part: TSESTree.Node } {
  let part = node;
  while (part.parent && !runsApart(part, part.parent)) part = part.parent;
  return { owner: part.parent ?? part, part };
}

/** The function that runs a node, in its body or its parameters. A class field or a static block is run by none. */
export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  const { owner } = executionContext(node);
  return isFunction(owner) ? owner : undefined;
}

/** The method, accessor or constructor, of a class or an object literal, whose parameters and body a function is. */
export function methodOf(fn: FunctionNode): TSESTree.MethodDefinition | TSESTree.Property | undefined {
  const { parent } = fn;
  if (parent.type === 'MethodDefinition') return parent.value === fn ? parent : undefined;
  return parent.type === 'Property' && parent.value === fn && (parent.method || parent.kind !== 'init')
    ? parent
    : undefined;
}

/** The method, property or class field whose value a function is. */
export function memberOf(
  fn: FunctionNode,
): TSESTree.MethodDefinition | TSESTree.Property | TSESTree.PropertyDefinition | undefined {
  const { parent } = fn;
  const isMember =
    parent.type === 'MethodDefinition' || parent.type === 'Property' || parent.type === 'PropertyDefinition';
  return isMember && parent.value === fn ? parent : undefined;
}

/** The first token of a member after its decorators. */
export function firstUndecoratedToken(sourceCode: TSESLint.SourceCode, member: TSESTree.Node): TSESTree.Token {
  const decorator = (member as { decorators?: TSESTree.Decorator[] }).decorators?.at(-1);
  return (decorator ? sourceCode.getTokenAfter(decorator) : sourceCode.getFirstToken(member)) as TSESTree.Token;
}

/**
 * Where to report a function as a whole: from its start, or that of the member that it is the value of, up to its
 * parameters. For any other arrow function, the `=>`.
 */
export function functionHeadLocation(sourceCode: TSESLint.SourceCode, fn: FunctionNode): TSESTree.SourceLocation {
  const member = memberOf(fn);
  if (!member && fn.type === 'ArrowFunctionExpression') {
    return (sourceCode.getTokenBefore(fn.body, ({ value }) => value === '=>') as TSESTree.Token).loc;
  }
  const { start } = (member ? firstUndecoratedToken(sourceCode, member) : fn).loc;
  return { start, end: startOfParameters(sourceCode, fn).loc.start };
}

function startOfParameters(sourceCode: TSESLint.SourceCode, fn: FunctionNode): TSESTree.Token {
  if (fn.typeParameters) return sourceCode.getTokenAfter(fn.typeParameters) as TSESTree.Token;
  if (fn.type === 'ArrowFunctionExpression') return sourceCode.getFirstToken(fn, fn.async ? 1 : 0) as TSESTree.Token;
  return sourceCode.getFirstToken(fn, ({ value }) => value === '(') as TSESTree.Token;
}
