import { getStaticValue } from '@eslint-community/eslint-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** The value of an expression, if literals and constants settle it. */
export function constantValue(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): { value: unknown } | undefined {
  const evaluate = getStaticValue as (node: object, scope: object) => { value: unknown } | null;
  return evaluate(node, sourceCode.getScope(node)) ?? undefined;
}
