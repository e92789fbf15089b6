import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { variableOf } from './variables';

/** Whether a call is of CommonJS's `require`, rather than of a function that the file declares. */
export function isRequireCall(sourceCode: TSESLint.SourceCode, { callee }: TSESTree.CallExpression): boolean {
  return callee.type === 'Identifier' && callee.name === 'require' && !variableOf(sourceCode, callee)?.defs.length;
}

/** Whether a path is written out, and matches one of the patterns. */
export function isListedPath(path: TSESTree.Node | undefined, patterns: readonly RegExp[]): boolean {
  const isPlainTemplate = path?.type === 'TemplateLiteral' && path.expressions.length === 0;
  const text = isPlainTemplate ? path.quasis[0]?.value.cooked : path?.type === 'Literal' && path.value;
  return typeof text === 'string' && patterns.some(pattern => pattern.test(text));
}
