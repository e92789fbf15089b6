import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { keepingComments } from './comments';
import { semicolonBefore } from './tokens';

/** The range of a node or comment, grown to whole lines if it has them to itself. */
export function withOwnLines(
  sourceCode: TSESLint.SourceCode,
  { loc, range }: TSESTree.Node | TSESTree.Comment,
): TSESTree.Range {
  const before = sourceCode.lines[loc.start.line - 1]?.slice(0, loc.start.column) ?? '';
  const after = sourceCode.lines[loc.end.line - 1]?.slice(loc.end.column) ?? '';
  if ((before + after).trim() !== '') return range;
  const isLast = loc.end.line === sourceCode.lines.length;
  return [
    range[0] - before.length,
    isLast ? sourceCode.text.length : sourceCode.getIndexFromLoc({ line: loc.end.line + 1, column: 0 }),
  ];
}

/** Removes a statement or class member. Its comments stay, and so does a semicolon that keeps its neighbours apart. */
export function removeItem(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  range = node.range,
): TSESLint.ReportFixFunction {
  return keepingComments(sourceCode, fixer =>
    fixer.replaceTextRange(range, semicolonBefore(sourceCode, node, sourceCode.getTokenAfter(node)?.value ?? '')),
  );
}
