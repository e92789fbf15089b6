/* Functions whose result is plain to see without an annotation. */
import type { JSONSchema, TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../ast/functions';
import { returnStatements } from '../ast/returns';

export interface ReturnTypeOptions {
  allowDirectConstAssertionInArrowFunctions: boolean;
  allowHigherOrderFunctions: boolean;
  allowTypedFunctionExpressions: boolean;
}

export const RETURN_TYPE_DEFAULTS: ReturnTypeOptions = {
  allowDirectConstAssertionInArrowFunctions: true,
  allowHigherOrderFunctions: true,
  allowTypedFunctionExpressions: true,
};

export const RETURN_TYPE_SCHEMAS: Record<keyof ReturnTypeOptions, JSONSchema.JSONSchema4> = {
  allowDirectConstAssertionInArrowFunctions: {
    type: 'boolean',
    description: 'Exempt an arrow whose body is a value with `as const`.',
  },
  allowHigherOrderFunctions: {
    type: 'boolean',
    description: 'Exempt a function that only returns functions, which are checked in its place.',
  },
  allowTypedFunctionExpressions: {
    type: 'boolean',
    description: 'Exempt a function that gets its type from an annotation, an assertion or a call.',
  },
};

/** The functions that a function returns, if it returns nothing else. */
export function returnedFunctions(fn: FunctionNode): FunctionNode[] {
  const results =
    fn.body.type === 'BlockStatement' ? returnStatements(fn.body).map(({ argument }) => argument) : [fn.body];
  return results.every(result => result !== null && isFunction(result)) ? results : [];
}

/** A constructor and a setter can have no return type. */
export function cannotHaveReturnType({ parent }: TSESTree.Node): boolean {
  return parent !== undefined && 'kind' in parent && (parent.kind === 'constructor' || parent.kind === 'set');
}

export function lacksReturnType(fn: FunctionNode, options: ReturnTypeOptions): boolean {
  if (fn.returnType || cannotHaveReturnType(fn)) return false;
  if (options.allowHigherOrderFunctions && returnedFunctions(fn).length > 0) return false;
  return !(options.allowDirectConstAssertionInArrowFunctions && isConstAssertion(fn.body));
}

function isConstAssertion(node: TSESTree.Node): boolean {
  if (node.type === 'TSSatisfiesExpression') return isConstAssertion(node.expression);
  const type = node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion' ? node.typeAnnotation : undefined;
  return type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}
