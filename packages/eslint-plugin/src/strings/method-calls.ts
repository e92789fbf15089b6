import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { skipChain } from '../ast/wrappers';

export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly callee: TSESTree.MemberExpression;
  readonly name: string;
}

/** Reads `object.name(…)`, also as an optional chain or with the name in brackets. */
export function methodCallOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): MethodCall | undefined {
  const call = skipChain(node);
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const name = staticKey(call.callee, sourceCode);
  return name === undefined ? undefined : { call, callee: call.callee, name };
}

/** The text of what a member is read from, as written, up to the `.`, `?.` or `[`. */
export function textBeforeAccess(sourceCode: TSESLint.SourceCode, access: TSESTree.MemberExpression): string {
  const operator = sourceCode.getTokenAfter(access.object, ({ value }) => value !== ')');
  return sourceCode.text.slice(access.range[0], operator?.range[0]);
}

/** A call as written, but for the name of its method. */
export function renamedCall(sourceCode: TSESLint.SourceCode, { call, callee }: MethodCall, name: string): string {
  const { text } = sourceCode;
  const [start, end] = callee.property.range;
  return text.slice(call.range[0], start) + (callee.computed ? `'${name}'` : name) + text.slice(end, call.range[1]);
}
