import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from './functions';

/** Whether a doc comment gives the function's return type, which the compiler reads in a JavaScript file. */
export function hasDocumentedReturnType(sourceCode: TSESLint.SourceCode, filename: string, fn: FunctionNode): boolean {
  if (!/\.[cm]?jsx?$/.test(filename)) return false;
  const givesType = ({ value }: TSESTree.Comment): boolean => /^\*[^]*@(?:returns?|type)\s*\{/.test(value);
  for (const node of [fn, ...sourceCode.getAncestors(fn).toReversed()]) {
    if (node !== fn && (isFunction(node) || /^(?:Block|Call|Class|Object|Program)/.test(node.type))) break;
    if (sourceCode.getCommentsBefore(node).some(givesType)) return true;
  }
  return false;
}
