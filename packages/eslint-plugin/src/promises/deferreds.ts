import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';
import { descendantsOf } from '../ast/descendants';
import { executionContext } from '../ast/functions';
import { perObject } from '../per-object';

/**
 * Whether an expression is a deferred, such as the result of `Promise.withResolvers()`, that only other code can reject. It
 * is the same as a `new Promise` that stores its `reject`.
 */
export function isDeferredOfOthers(context: AnalysisContext, expression: TSESTree.Node): boolean {
  const { checker, typeAt } = getTypeServices(context);
  const type = typeAt(expression);
  if (!checker.property(type, 'resolve') || !checker.property(type, 'reject')) return false;
  return !namesReject(executionContext(expression).owner, context.sourceCode);
}

const namesReject = perObject((code: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean =>
  descendantsOf(sourceCode, code).some(node => node.type === 'Identifier' && node.name === 'reject'),
);
