import { type Checker, isAny, perType, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { isPlainValue } from '../../ast/plain-values';
import { returnedExpressions } from '../../ast/returns';
import type { AllowList } from '../../options/allow-list';

/** The built-in `Promise` itself, which is what an async function gives. A subtype has more than that. */
export const isPlainPromise = perType((checker, type): boolean => {
  const symbol = checker.kindOf(type) === 'object' ? checker.symbolOf(type) : undefined;
  return symbol !== undefined && checker.nameOf(symbol) === 'Promise' && checker.isBuiltIn(symbol);
});

export type ResultKind = 'promise' | 'mixed' | 'unknown' | 'other';

export function kindOfResult(checker: Checker, result: Type, otherPromises: AllowList): ResultKind {
  if (isAny(checker, result) || checker.kindOf(result) === 'unknown') return 'unknown';
  const members = unionMembers(checker, result);
  const promises = members.filter(
    type =>
      checker.kindOf(type) === 'object' &&
      (isPlainPromise(checker, type) || otherPromises.matchesType(type, { subtypes: true })),
  );
  if (promises.length === 0) return 'other';
  return promises.length === members.length ? 'promise' : 'mixed';
}

/** Whether the syntax alone shows that a function returns neither a promise nor `any`. */
export function returnsPlainValue(fn: FunctionNode): boolean {
  if (fn.returnType) return isPlainType(fn.returnType.typeAnnotation);
  return returnedExpressions(fn).every(value => isPlainValue(value) && !MAY_BE_ANY.has(value.type));
}

/** These are `any` if an operand is. */
const MAY_BE_ANY: ReadonlySet<string> = new Set(['BinaryExpression', 'ConditionalExpression']);

function isPlainType(type: TSESTree.TypeNode): boolean {
  switch (type.type) {
    case 'TSAnyKeyword':
    case 'TSUnknownKeyword':
      return false;
    case 'TSArrayType':
    case 'TSFunctionType':
    case 'TSLiteralType':
    case 'TSTupleType':
    case 'TSTypeLiteral':
    case 'TSTypePredicate':
      return true;
    case 'TSUnionType':
      return type.types.every(isPlainType);
    default:
      return type.type.endsWith('Keyword');
  }
}
