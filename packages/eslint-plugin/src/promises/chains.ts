import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { skipWrappers } from '../ast/wrappers';
import { isGlobal } from '../scopes/variables';

export interface MethodCall {
  readonly receiver: TSESTree.Expression;
  readonly method: string;
  readonly args: readonly TSESTree.CallExpressionArgument[];
}

/** The parts of a call such as `receiver.method(...args)`, if the method's name is known. */
export function methodCall(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): MethodCall | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const callee = skipWrappers(node.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = staticKey(callee, sourceCode);
  return method === undefined ? undefined : { receiver: callee.object, method, args: node.arguments };
}

/** A call of a function of the global `Promise`, such as `Promise.all(jobs)`. */
export function promiseStaticCall(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): MethodCall | undefined {
  const call = methodCall(sourceCode, node);
  return call && isGlobal(sourceCode, call.receiver, 'Promise') ? call : undefined;
}

/** An expression that runs code to get its value, and so can start a promise. */
export function isCall(node: TSESTree.Node): boolean {
  return (
    node.type === 'CallExpression' ||
    node.type === 'NewExpression' ||
    node.type === 'ImportExpression' ||
    node.type === 'TaggedTemplateExpression'
  );
}
