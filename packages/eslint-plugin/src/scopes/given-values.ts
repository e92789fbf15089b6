import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import { returnedExpressions } from '../ast/returns';
import { variableOf } from './variables';

/**
 * The expressions that this file shows to be checked against an annotation: initial and assigned values, results, and
 * the arguments of a function or class that is called by its name.
 */
export function valuesGivenTo(sourceCode: TSESLint.SourceCode, annotation: TSESTree.TSTypeAnnotation): TSESTree.Node[] {
  const holder = annotation.parent;
  if (isFunction(holder)) return returnedExpressions(holder);
  if (holder.type === 'PropertyDefinition') return holder.value ? [holder.value] : [];
  if (holder.type !== 'Identifier') return [];
  const variable = variableOf(sourceCode, holder);
  const definition = variable?.defs.find(({ name }) => name === holder);
  if (!variable || !definition) return [];
  const written = variable.references.flatMap(({ writeExpr }) => writeExpr ?? []);
  return [...written, ...argumentsFor(sourceCode, definition.node, holder)];
}

function argumentsFor(sourceCode: TSESLint.SourceCode, fn: TSESTree.Node, name: TSESTree.Node): TSESTree.Node[] {
  if (!isFunction(fn) && fn.type !== 'TSDeclareFunction') return [];
  const index = fn.params
    .filter(parameter => parameter.type !== 'Identifier' || parameter.name !== 'this')
    .findLastIndex(({ range }) => range[0] <= name.range[0]);
  const { parent } = fn;
  const isConstructor = parent.type === 'MethodDefinition' && parent.kind === 'constructor';
  const { id } = isConstructor ? parent.parent.parent : parent.type === 'VariableDeclarator' ? parent : fn;
  const uses = id?.type === 'Identifier' ? sourceCode.getDeclaredVariables(id.parent) : [];
  return uses
    .filter(({ identifiers }) => identifiers.some(identifier => identifier === id))
    .flatMap(({ references }) => references)
    .flatMap(({ identifier }) => {
      const call = identifier.parent;
      const isCall = call.type === 'CallExpression' || call.type === 'NewExpression';
      return isCall && call.callee === identifier ? (call.arguments[index] ?? []) : [];
    });
}
