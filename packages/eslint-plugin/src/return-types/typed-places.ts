/* Where syntax alone shows that the code around a function gives it a type. */
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../ast/functions';

/** Whether a function expression is annotated, asserted or passed on, by itself or as a member of an object literal. */
export function standsInTypedPlace(fn: FunctionNode): boolean {
  if (fn.type === 'FunctionDeclaration') return false;
  if (fn.parent.type === 'NewExpression') return true;
  let value: TSESTree.Node = fn;
  while (value.parent.type === 'Property' && value.parent.parent.type === 'ObjectExpression')
    value = value.parent.parent;
  const { parent } = value;
  switch (parent.type) {
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute':
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return true;
    case 'AssignmentPattern':
      return Boolean(parent.left.typeAnnotation);
    case 'CallExpression':
      return parent.callee !== value;
    case 'PropertyDefinition':
      return Boolean(parent.typeAnnotation);
    case 'VariableDeclarator':
      return Boolean(parent.id.typeAnnotation);
    default:
      return false;
  }
}

/** Whether a function is a result, or a concise arrow in an object, inside a function or a declaration that has a type. */
export function isTypedFromOutside(fn: FunctionNode): boolean {
  const { parent } = fn;
  const holder = parent.type === 'Property' ? parent.value : parent;
  const isConciseArrow = holder.type === 'ArrowFunctionExpression' && holder.expression;
  if (parent.type !== 'ReturnStatement' && !isConciseArrow) return false;
  for (let node: TSESTree.Node | undefined = parent; node && node.type !== 'ExpressionStatement'; node = node.parent) {
    if (node.type === 'VariableDeclarator') return Boolean(node.id.typeAnnotation);
    if (node.type === 'PropertyDefinition') return Boolean(node.typeAnnotation);
    if (isFunction(node) && node.returnType) return true;
  }
  return false;
}
