import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isAny, mayReturnThenable, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { functionHeadLocation, isFunction } from '../../ast/functions';
import { returnedExpressions } from '../../ast/returns';
import { resultTypes } from '../../contracts/expected-results';
import { isFinallyCallback } from '../../void-slots/slots';
import { suggestionsFor } from './suggestions';

export interface Options {
  readonly allowReturnAny: boolean;
}

export type MessageId = 'asyncFunc' | 'nonVoidFunc' | 'nonVoidReturn' | 'suggestAddVoidOp' | 'suggestWrapInAsyncIIFE';
export type Fault = TSESLint.ReportDescriptor<MessageId>;
type Context = AnalysisContext & { readonly options: readonly [Options] };

/** Whether an expression is a function that can return something. */
export function mayReturnValue(context: Context, value: TSESTree.Node): boolean {
  const { checker, signatureOf, typeAt } = getTypeServices(context);
  if (!isFunction(value)) return resultTypes(checker, typeAt(value)).some(type => isValue(context, type));
  if (value.async || value.generator) return true;
  if (!value.returnType && returnedExpressions(value).length === 0) return false;
  const signature = signatureOf(value);
  return signature !== undefined && isValue(context, checker.returnType(signature));
}

function isValue(context: Context, result: Type): boolean {
  const { checker } = getTypeServices(context);
  return alternatives(checker, result).some(type =>
    isAny(checker, type)
      ? !context.options[0].allowReturnAny
      : !['never', 'undefined', 'void'].includes(checker.kindOf(type)),
  );
}

/** Points at what makes a function in a void slot return a value. */
export function faultsOfFunction(context: Context, fn: TSESTree.Node, slots: readonly Type[]): Fault[] {
  const { sourceCode } = context;
  const { checker, typeAt } = getTypeServices(context);
  if (isFinallyCallback(context, fn) && mayReturnThenable(checker, typeAt(fn))) return [];
  if (!isFunction(fn)) return [{ node: fn, messageId: 'nonVoidFunc' }];
  if (fn.generator) return [{ loc: functionHeadLocation(sourceCode, fn), messageId: 'nonVoidFunc' }];
  if (fn.async) {
    const suggest = suggestionsFor(context, fn, slots);
    return [{ loc: functionHeadLocation(sourceCode, fn), messageId: 'asyncFunc', suggest }];
  }
  if (fn.body.type !== 'BlockStatement') {
    return [{ node: fn.body, messageId: 'nonVoidReturn', suggest: suggestionsFor(context, fn, slots) }];
  }
  if (fn.returnType) return [{ node: fn.returnType.typeAnnotation, messageId: 'nonVoidFunc' }];
  return returnedExpressions(fn)
    .filter(result => isValue(context, typeAt(result)))
    .map(({ parent }) => ({ loc: (sourceCode.getFirstToken(parent) ?? parent).loc, messageId: 'nonVoidReturn' }));
}
