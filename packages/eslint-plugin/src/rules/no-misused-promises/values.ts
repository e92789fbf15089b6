import { getTypeServices } from '@typeward/parser-services';
import { hasThenable, mayReturnThenable } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../ast/functions';
import { isPlainValue } from '../../ast/plain-values';
import { returnedExpressions } from '../../ast/returns';
import { functionNeverRejects } from '../../promises/never-rejecting';
import { variableOf } from '../../scopes/variables';
import { isDeclaredPlain } from './declared-results';
import type { Context } from './messages';

/*
 * The rule meets nearly every expression of a file. The functions whose names start with `could` read only syntax, and
 * spare most of them a question to the compiler.
 */

/**
 * The expressions whose value an expression can have. Each is judged by itself, because the compiler reduces a union
 * of an async and a void function to the void one.
 */
export function branchesOf(node: TSESTree.Node): TSESTree.Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [...branchesOf(node.consequent), ...branchesOf(node.alternate)];
    case 'LogicalExpression':
      return [...(node.operator === '&&' ? [] : branchesOf(node.left)), ...branchesOf(node.right)];
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(branchesOf);
    default:
      return [node];
  }
}

/** A type that is neither a thenable nor a function, and that no narrowing makes one. */
export function isPrimitiveSyntax(type: TSESTree.TypeNode): boolean {
  switch (type.type) {
    case 'TSBigIntKeyword':
    case 'TSBooleanKeyword':
    case 'TSLiteralType':
    case 'TSNeverKeyword':
    case 'TSNullKeyword':
    case 'TSNumberKeyword':
    case 'TSStringKeyword':
    case 'TSSymbolKeyword':
    case 'TSTemplateLiteralType':
    case 'TSTypePredicate':
    case 'TSUndefinedKeyword':
    case 'TSVoidKeyword':
      return true;
    case 'TSUnionType':
      return type.types.every(isPrimitiveSyntax);
    default:
      return false;
  }
}

function isPrimitiveExpression(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'Literal':
      // A variable that starts as `null` takes the type of whatever is assigned to it later.
      return node.value !== null;
    case 'UnaryExpression':
      return node.operator !== 'void';
    default:
      return node.type === 'BinaryExpression' || node.type === 'TemplateLiteral' || node.type === 'UpdateExpression';
  }
}

function isPrimitiveVariable({ sourceCode, filename }: Context, node: TSESTree.Node): boolean {
  if (node.type !== 'Identifier') return false;
  if (node.name === 'undefined') return true;
  const [definition] = variableOf(sourceCode, node)?.defs ?? [];
  if (definition?.name.type !== 'Identifier') return false;
  const { typeAnnotation, parent } = definition.name;
  if (typeAnnotation) return isPrimitiveSyntax(typeAnnotation.typeAnnotation);
  const init = parent.type === 'VariableDeclarator' ? parent.init : undefined;
  return !!init && isPrimitiveExpression(init) && !takesTypesFromComments(filename);
}

export function takesTypesFromComments(filename: string): boolean {
  return /\.[cm]?jsx?$/.test(filename);
}

export function couldBePromise(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => !isPlainValue(node) && !isPrimitiveVariable(context, node));
}

/** Whether an expression could be a function that returns a promise. */
export function couldReturnPromise(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => {
    if (isFunction(node)) return couldGivePromise(context, node);
    if (isPlainValue(node)) return node.type === 'AwaitExpression' || node.type.startsWith('TS');
    return node.type !== 'ObjectExpression' && !isPrimitiveVariable(context, node);
  });
}

function couldGivePromise(context: Context, fn: FunctionNode): boolean {
  if (fn.generator || fn.async) return !fn.generator;
  if (fn.returnType) return !isPrimitiveSyntax(fn.returnType.typeAnnotation);
  return returnedExpressions(fn).some(result => couldBePromise(context, result));
}

/** Whether it takes the type of an expression to tell if it is a promise. */
export function needsType(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => couldBePromise(context, node) && !isDeclaredPlain(context, node, []));
}

/** Whether an expression without branches is a function that can return a thenable. */
export function returnsPromise(context: Context, node: TSESTree.Node): boolean {
  if (!couldReturnPromise(context, node)) return false;
  if (isFunction(node) && node.async) return true;
  const types = getTypeServices(context);
  if (!isFunction(node)) {
    return (
      !isDeclaredPlain(context, node, [{ kind: 'result' }]) && mayReturnThenable(types.checker, types.typeAt(node))
    );
  }
  // The annotation is read without inferring the call around the function.
  if (node.returnType) return hasThenable(types.checker, types.typeAt(node.returnType.typeAnnotation));
  if (!returnedExpressions(node).some(result => needsType(context, result))) return false;
  const signature = types.signatureOf(node);
  return signature !== undefined && hasThenable(types.checker, types.checker.returnType(signature));
}

/** Whether an expression can be a function whose promise must not be dropped. */
export function needsWaiting(context: Context, expression: TSESTree.Node): boolean {
  return branchesOf(expression).some(node => returnsPromise(context, node) && !isExcused(context, node));
}

export function isExcused(context: Context, fn: TSESTree.Node): boolean {
  return context.options[0].allowNeverRejecting && functionNeverRejects(context, fn);
}
