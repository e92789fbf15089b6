import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { addPrefixOperator } from './prefix-operator';

/** Puts `void` before an expression, with the parentheses that it needs. */
export function addVoid(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  expression: TSESTree.Node,
): TSESLint.RuleFix[] {
  return addPrefixOperator(fixer, sourceCode, expression, 'void');
}
