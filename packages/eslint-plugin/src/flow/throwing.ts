import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { skipWrappers } from '../ast/wrappers';
import type { AnalysisContext } from '../analysis-context';
import { unguardedExits } from './exits';
import { localFunction } from '../scopes/local-functions';

/**
 * Whether the code gives a reason to think that a call throws: it returns `never`, or it runs a function of this file
 * that holds an unguarded `throw`.
 */
export function isKnownToThrow(
  context: AnalysisContext,
  call: { readonly callee: TSESTree.Node; readonly node: TSESTree.Node },
  seen = new Set<FunctionNode>(),
): boolean {
  const fn = localFunction(context.sourceCode, call.callee);
  if (!fn) {
    const types = getTypeServices(context);
    return !endsProcess(call.callee) && types.checker.kindOf(types.typeAt(call.node)) === 'never';
  }
  if (fn.async || fn.generator || seen.has(fn)) return false;
  seen.add(fn);
  return unguardedExits(context.sourceCode, fn).some(
    exit => exit.kind === 'throw' || (exit.kind === 'call' && isKnownToThrow(context, exit, seen)),
  );
}

/** `process.exit`, `Deno.exit` and their like return `never` without throwing. */
export function endsProcess(callee: TSESTree.Node): boolean {
  const node = skipWrappers(callee);
  const name = node.type === 'MemberExpression' ? staticKey(node) : node.type === 'Identifier' ? node.name : undefined;
  return name === 'exit';
}
