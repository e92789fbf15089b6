import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { skipWrappers } from '../ast/wrappers';
import { perObject } from '../per-object';

/** The variable that a name refers to or declares. */
export function variableOf(
  sourceCode: TSESLint.SourceCode,
  identifier: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(identifier); scope; scope = scope.upper) {
    const variable = scope.set.get(identifier.name);
    if (variable) return variable;
  }
  return undefined;
}

/** Whether an expression is the global of this name, by itself or as a member of `globalThis`. */
export function isGlobal(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node, name: string): boolean {
  const node = skipWrappers(expression);
  if (node.type === 'Identifier') return node.name === name && !variableOf(sourceCode, node)?.defs.length;
  return (
    node.type === 'MemberExpression' &&
    !node.computed &&
    node.property.name === name &&
    isGlobal(sourceCode, node.object, 'globalThis')
  );
}

/**
 * What an expression stands for, through wrappers and variables that are never reassigned: an initializer, or the
 * declaration of a function or class. Anything that cannot be followed gives itself.
 */
export function followConstants(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): TSESTree.Node {
  const seen = new Set<TSESTree.Node>();
  let node = skipWrappers(expression);
  while (node.type === 'Identifier' && !seen.has(node)) {
    seen.add(node);
    const variable = variableOf(sourceCode, node);
    node = skipWrappers((variable && onlyValue(variable)) ?? node);
  }
  return node;
}

const onlyValue = perObject((variable: TSESLint.Scope.Variable): TSESTree.Node | undefined => {
  if (variable.references.some(reference => reference.isWrite() && !reference.init)) return undefined;
  const [definition, ...others] = variable.defs.filter(
    // eslint-disable-next-line typeward/no-unnecessary-boolean-literal-compare -- The declared type promises too much.
    ({ node, isVariableDefinition }) => node.type !== 'TSDeclareFunction' && isVariableDefinition !== false,
  );
  if (!definition || others.length > 0) return undefined;
  const kind: string = definition.type;
  const { node, name } = definition;
  if (kind === 'FunctionName' || kind === 'ClassName') return node;
  return node.type === 'VariableDeclarator' && node.id === name ? (node.init ?? undefined) : undefined;
});
