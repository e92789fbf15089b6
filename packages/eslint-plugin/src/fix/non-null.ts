import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { spaceBefore } from './tokens';

/** Removes the `!` of an assertion, and keeps `a!in b` from fusing. */
export function removeNonNull(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  { range: [, end] }: TSESTree.TSNonNullExpression,
): TSESLint.RuleFix {
  return fixer.replaceTextRange([end - 1, end], spaceBefore(sourceCode, end - 1, sourceCode.text.charAt(end)));
}
