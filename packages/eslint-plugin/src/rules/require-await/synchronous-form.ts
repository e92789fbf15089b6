import type { TypeServices } from '@typeward/parser-services';
import { hasThenable, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { hasDocumentedReturnType } from '../../ast/doc-types';
import type { FunctionNode } from '../../ast/functions';
import { overloadsOf } from '../../ast/overloads';
import { returnedExpressions } from '../../ast/returns';
import { removeAsync } from '../../fix/async';
import { isHarmless } from '../../fix/result-change';
import { plainResult } from './contracts';

const ASYNC_SEQUENCE = /^Async(?=(?:Generator|Iterable|IterableIterator|Iterator)$)/;

/** The edit that makes a function synchronous, with its return type; none where the result might not compile. */
export function synchronousForm(
  { sourceCode, filename }: { readonly sourceCode: TSESLint.SourceCode; readonly filename: string },
  types: TypeServices,
  fn: FunctionNode,
): TSESLint.ReportFixFunction | undefined {
  if (overloadsOf(sourceCode, fn).length > 0 || hasDocumentedReturnType(sourceCode, filename, fn)) return undefined;
  const annotation = fn.returnType?.typeAnnotation;
  const editAnnotation = annotation ? synchronousAnnotation(sourceCode, types, fn, annotation) : () => [];
  const fits = (expected: Type): boolean => {
    const plain = fn.generator ? undefined : plainResult(types, fn);
    return plain !== undefined && types.checker.isAssignable(plain, expected);
  };
  if (!editAnnotation || !isHarmless({ sourceCode, types, fn, fits })) return undefined;
  return fixer => [...removeAsync(fixer, sourceCode, fn), ...editAnnotation(fixer)];
}

function synchronousAnnotation(
  sourceCode: TSESLint.SourceCode,
  types: TypeServices,
  fn: FunctionNode,
  annotation: TSESTree.TypeNode,
): ((fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[]) | undefined {
  if (fn.generator && (annotation.type === 'TSAnyKeyword' || annotation.type === 'TSUnknownKeyword')) return () => [];
  if (annotation.type !== 'TSTypeReference' || annotation.typeName.type !== 'Identifier') return undefined;
  const { typeName, typeArguments } = annotation;
  if (isDeclaredInFile(sourceCode, fn, typeName.name)) return undefined;
  if (fn.generator) {
    const name = typeName.name.replace(ASYNC_SEQUENCE, '');
    if (name === typeName.name || isDeclaredInFile(sourceCode, fn, name)) return undefined;
    return fixer => [fixer.replaceText(typeName, name)];
  }

  const inner = typeArguments?.params[0];
  if (typeName.name !== 'Promise' || !inner || !takesReturnedValues(types, fn, types.typeAt(inner))) return undefined;
  const [open, close] = [sourceCode.getFirstToken(typeArguments), sourceCode.getLastToken(typeArguments)] as [
    TSESTree.Token,
    TSESTree.Token,
  ];
  const last = sourceCode.getTokenBefore(close, { includeComments: true }) as TSESTree.Token;
  const endsInComment = sourceCode.getCommentsBefore(close).length > 0;
  const lastCode = sourceCode.getTokenBefore(close) as TSESTree.Token;
  const spansLines = lastCode.loc.end.line < close.loc.start.line;
  // No line may break before `=>`.
  if (endsInComment && spansLines && fn.type === 'ArrowFunctionExpression') return undefined;
  const closing: TSESTree.Range = spansLines && !endsInComment ? [last.range[1], close.range[1]] : close.range;
  return fixer => [fixer.remove(typeName), fixer.remove(open), fixer.removeRange(closing)];
}

/** An async function may return `Awaited<T>` for `T`, or `number` for `Promise<number>`. A synchronous one may not. */
function takesReturnedValues(types: TypeServices, fn: FunctionNode, result: Type): boolean {
  const { checker } = types;
  return (
    !hasThenable(checker, result) &&
    returnedExpressions(fn).every(value => checker.isAssignable(types.typeAt(value), result))
  );
}

function isDeclaredInFile(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, name: string): boolean {
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    if (scope.set.get(name)?.defs.length) return true;
  }
  return false;
}
