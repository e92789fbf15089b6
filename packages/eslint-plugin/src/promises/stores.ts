import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { skipWrappers } from '../ast/wrappers';
import { isCall, methodCall } from './chains';
import { resultsOf } from '../flow/outcomes';
import { perObject } from '../per-object';
import { useOf } from './uses';
import { isGlobal, variableOf } from '../scopes/variables';

/** A place where the result of a call is put in a local variable or a local array, and goes nowhere else. */
export interface Store {
  readonly variable: TSESLint.Scope.Variable;
  /** The variable's name at this place. */
  readonly name: TSESTree.Identifier;
  readonly value: TSESTree.Node;
  /** The declarator, assignment or `push` that has stored the value when it ends. */
  readonly site: TSESTree.Node;
  /** The value joins an array, as opposed to becoming the value of the variable. */
  readonly isElement: boolean;
}

const STORING_OPERATORS: ReadonlySet<string> = new Set(['=', '??=', '||=', '&&=']);

/** Listens for stores, by syntax alone: whether a value is a promise is left to ask later. */
export function onStore(sourceCode: TSESLint.SourceCode, found: (store: Store) => void): TSESLint.RuleListener {
  function consider(target: TSESTree.Node, value: TSESTree.Node, site: TSESTree.Node, isElement: boolean): void {
    const name = skipWrappers(target);
    if (name.type === 'ArrayPattern' && value.type === 'ArrayExpression') return considerPairs(name, value, site);
    if (name.type !== 'Identifier' || !holdsCall(sourceCode, value)) return;
    const variable = variableOf(sourceCode, name);
    if (!variable || !isLocal(variable) || (isElement && !ownsItsArray(variable, sourceCode))) return;
    if (site.type === 'AssignmentExpression' && useOf(sourceCode, site) === 'observes') return;
    found({ variable, name, value, site, isElement });
  }

  function considerPairs(pattern: TSESTree.ArrayPattern, list: TSESTree.ArrayExpression, site: TSESTree.Node): void {
    for (const [index, value] of list.elements.entries()) {
      if (value?.type === 'SpreadElement') return;
      const target = pattern.elements[index];
      if (target && value) consider(target, value, site, false);
    }
  }

  return {
    'VariableDeclarator:exit'(node) {
      if (node.init) consider(node.id, node.init, node, false);
    },
    'AssignmentExpression:exit'(node) {
      if (!STORING_OPERATORS.has(node.operator)) return;
      const target = skipWrappers(node.left);
      if (target.type !== 'MemberExpression') consider(target, node.right, node, false);
      else if (target.computed) consider(target.object, node.right, node, true);
    },
    'CallExpression:exit'(node) {
      const { callee } = node;
      if (callee.type !== 'MemberExpression' || callee.computed) return;
      const method = staticKey(callee);
      if (method !== 'push' && method !== 'unshift') return;
      for (const argument of node.arguments) consider(callee.object, argument, node, true);
    },
  };
}

function holdsCall(sourceCode: TSESLint.SourceCode, value: TSESTree.Node): boolean {
  if (value.type === 'SpreadElement') return holdsCall(sourceCode, value.argument);
  return (
    isCall(value) ||
    resultsOf(sourceCode, value).some(({ node }) =>
      node.type === 'ArrayExpression' ? node.elements.some(item => item && holdsCall(sourceCode, item)) : isCall(node),
    )
  );
}

/** Whether the references that scope analysis found are all the ways to the variable's value. */
const isLocal = perObject((variable: TSESLint.Scope.Variable): boolean => {
  const scopeType: string = variable.scope.type;
  // Parsers of templates set `eslintUsed` on what the markup reads.
  if (scopeType === 'global' || variable.eslintUsed || variable.defs.length === 0) return false;
  return variable.defs.every(({ node }) => {
    if (node.type !== 'VariableDeclarator') return node.parent.type !== 'ImportDeclaration';
    const { kind, declare, parent } = node.parent;
    return !kind.endsWith('using') && !declare && parent.type !== 'ExportNamedDeclaration';
  });
});

/** Whether the variable only ever holds arrays that were made for it, so that no other code has them. */
const ownsItsArray = perObject((variable: TSESLint.Scope.Variable, sourceCode: TSESLint.SourceCode): boolean => {
  if (variable.defs.some(({ node }) => node.type !== 'VariableDeclarator')) return false;
  const writes = variable.references.filter(reference => reference.isWrite());
  return (
    writes.length > 0 &&
    writes.every(({ identifier, writeExpr }) => {
      const { parent } = identifier;
      const isDirect =
        (parent.type === 'VariableDeclarator' && parent.init === writeExpr) ||
        (parent.type === 'AssignmentExpression' && useOf(sourceCode, parent) !== 'observes');
      return isDirect && !!writeExpr && isNewArray(sourceCode, skipWrappers(writeExpr));
    })
  );
});

function isNewArray(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  if (node.type === 'ArrayExpression') return true;
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return false;
  const call = methodCall(sourceCode, node);
  return call?.method === 'map' || isGlobal(sourceCode, call?.receiver ?? node.callee, 'Array');
}

/** Whether code in a scope could read its variables through `eval`. */
export const isExposedToEval: (scope: TSESLint.Scope.Scope) => boolean = perObject(
  ({ references, childScopes }: TSESLint.Scope.Scope): boolean =>
    references.some(({ identifier }) => identifier.name === 'eval') ||
    childScopes.some(child => isExposedToEval(child)),
);
