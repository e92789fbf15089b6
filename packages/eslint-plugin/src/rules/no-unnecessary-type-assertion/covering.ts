import type { TypeServices } from '@typeward/parser-services';
import { isAny, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, isFunction } from '../../ast/functions';
import { returnedValues } from '../../flow/exits';
import { perObject } from '../../per-object';
import { mayDiscriminate } from './places';

/** The expression or function in which the type of a node makes one union with others. */
function unionHolderOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type === 'ReturnStatement') return enclosingFunction(node);
  return parent?.type === 'ConditionalExpression' && parent.test === node ? undefined : parent;
}

function rivalsIn(sourceCode: TSESLint.SourceCode, holder: TSESTree.Node): TSESTree.Node[] {
  switch (holder.type) {
    case 'ConditionalExpression':
      return [holder.consequent, holder.alternate];
    case 'LogicalExpression':
      return holder.operator === '&&' ? [] : [holder.left, holder.right];
    case 'ArrayExpression':
      return holder.elements.flatMap(element => (element && element.type !== 'SpreadElement' ? element : []));
    default:
      return isFunction(holder) && holder.body.type === 'BlockStatement' && !holder.returnType
        ? returnedValues(sourceCode, holder)
        : [];
  }
}

/** By expected type. Every element of a long list may be an assertion, and each would judge all the others. */
const verdictsIn = perObject<TSESTree.Node, [], Map<Type, boolean>>(() => new Map());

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
  const hasMisfit = (holder: TSESTree.Node | undefined): boolean => {
    if (!holder) return false;
    const verdict = verdictsIn(holder).get(expected) ?? rivalsIn(sourceCode, holder).some(misfits);
    verdictsIn(holder).set(expected, verdict);
    return verdict;
  };
  let node = assertion;
  while (!hasMisfit(unionHolderOf(node))) {
    if (node.parent?.type !== 'ConditionalExpression' && node.parent?.type !== 'LogicalExpression')
      return node !== assertion && mayDiscriminate(types, node, types.typeAt(node), expected);
    node = node.parent;
  }
  return true;
}
