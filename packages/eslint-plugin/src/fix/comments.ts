import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/**
 * Makes a fix keep the comments in what it replaces. Each one that the new text lacks is put before that text, in a form
 * that cannot end a statement there.
 *
 * @example
 * context.report({ node, messageId, fix: keepingComments(sourceCode, fixer => fixer.replaceText(node, '[]')) });
 */
export function keepingComments(
  sourceCode: TSESLint.SourceCode,
  fix: TSESLint.ReportFixFunction,
): TSESLint.ReportFixFunction {
  return fixer => {
    const result = fix(fixer);
    if (!result) return null;
    const edits = Symbol.iterator in result ? [...result] : [result];
    let unclaimed = edits.map(({ text }) => text).join('\n');
    const isLost = (comment: TSESTree.Comment): boolean => {
      const before = unclaimed;
      unclaimed = unclaimed.replace(sourceCode.getText(comment), '');
      return unclaimed === before;
    };
    return edits.map(edit => {
      const lost = commentsWithin(sourceCode, edit.range).filter(isLost);
      return lost.length > 0 ? { ...edit, text: withComments(sourceCode, edit, lost) } : edit;
    });
  };
}

/** The comments that lie wholly in a range. */
export function commentsWithin(
  sourceCode: TSESLint.SourceCode,
  [start, end]: Readonly<TSESTree.Range>,
): TSESTree.Comment[] {
  if (!/\/[/*]/.test(sourceCode.text.slice(start, end))) return [];
  return sourceCode.getAllComments().filter(({ range }) => start <= range[0] && range[1] <= end);
}

function withComments(
  sourceCode: TSESLint.SourceCode,
  { range, text }: TSESLint.RuleFix,
  comments: TSESTree.Comment[],
): string {
  const { line, column } = sourceCode.getLocFromIndex(range[0]);
  const lead = sourceCode.lines[line - 1]?.slice(0, column) ?? '';
  if (lead.trim() === '') {
    const lineEnd = /\r?\n/.exec(sourceCode.text)?.[0] ?? '\n';
    const after = (comment: TSESTree.Comment): string =>
      sourceCode.getText(comment).startsWith('//') ? lineEnd + lead : ' ';
    return comments.map(comment => sourceCode.getText(comment) + after(comment)).join('') + text;
  }
  // After `return` or before `=>`, a line break changes the meaning, also one inside a comment.
  const inline = comments.map(comment => {
    const written = sourceCode.getText(comment);
    return written.startsWith('//')
      ? `/* ${comment.value.trim().replaceAll('*/', '* /')} */`
      : written.replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ');
  });
  return `${/[\s([{]$/.test(lead) ? '' : ' '}${inline.join(' ')}${/^\S/.test(text) ? ' ' : ''}${text}`;
}
