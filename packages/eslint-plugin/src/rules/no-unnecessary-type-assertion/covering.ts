import type { TypeServices } from '@typeward/parser-services';
import { isAny, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction } from '../../ast/functions';
import { returnedValues } from '../../flow/exits';
import { mayDiscriminate } from './places';

/** The values whose types make one union with that of a node. */
function rivalsOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Node[] {
  const { parent } = node;
  switch (parent?.type) {
    case 'ConditionalExpression':
      return parent.test === node ? [] : [parent.consequent, parent.alternate];
    case 'LogicalExpression':
      return parent.operator === '&&' ? [] : [parent.left, parent.right];
    case 'ArrayExpression':
      return parent.elements.flatMap(element => (element && element.type !== 'SpreadElement' ? element : []));
    case 'ReturnStatement': {
      const fn = enclosingFunction(node);
      return fn && !fn.returnType ? returnedValues(sourceCode, fn) : [];
    }
    default:
      return [];
  }
}

/** `any` swallows the other members of a union, so `on ? 1 : (text as any)` passes for a string. */
export function coversOthers(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  assertion: TSESTree.Node,
  expected: Type,
): boolean {
  const { checker } = types;
  if (!isAny(checker, types.typeAt(assertion))) return false;
  const misfits = (rival: TSESTree.Node): boolean => {
    const isTested = rival.parent?.type === 'LogicalExpression' && rival.parent.left === rival;
    const type = isTested ? checker.withoutNullish(types.typeAt(rival)) : types.typeAt(rival);
    return !checker.isAssignable(type, types.contextualType(rival) ?? expected);
  };
  let node = assertion;
  while (!rivalsOf(sourceCode, node).some(misfits)) {
    if (node.parent?.type !== 'ConditionalExpression' && node.parent?.type !== 'LogicalExpression')
      return node !== assertion && mayDiscriminate(types, node, types.typeAt(node), expected);
    node = node.parent;
  }
  return true;
}
