import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { withOwnLines } from '../fix/removal';

export default createRule<[], 'commentDetected'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow comments that switch TSLint rules on or off',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: { commentDetected: 'This comment speaks to TSLint, and ESLint does not read it. Delete it.' },
    schema: [],
    defaultOptions: [],
  },

  create: context => ({
    Program() {
      for (const node of context.sourceCode.getAllComments()) {
        if (!/^\s*tslint:(?:en|dis)able(?:-line|-next-line)?(?![^:\s])/.test(node.value)) continue;
        context.report({
          node,
          messageId: 'commentDetected',
          fix: fixer => removeComment(fixer, context.sourceCode, node),
        });
      }
    },
  }),
});

function removeComment(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  comment: TSESTree.Comment,
): TSESLint.RuleFix {
  const [start, end] = comment.range;
  const before = sourceCode.text.charAt(start - 1);
  const after = sourceCode.text.charAt(end);
  const lines = withOwnLines(sourceCode, comment);
  const isAlone = lines[0] !== start || lines[1] !== end;
  // The line break goes too, unless it may be all that ends a statement.
  const mayJoin = isAlone || /^(?:[;{,([?:=]|=>|&&|\|\|)$/.test(sourceCode.getTokenBefore(comment)?.value ?? '');
  if (after === '\n' && mayJoin) return fixer.removeRange([/[ \t]/.test(before) ? start - 1 : start, end + 1]);
  if (isAlone) return fixer.removeRange(lines);
  // A line break in a comment ends a statement as any other does.
  const lineBreak = /\r?\n/.exec(comment.value)?.[0];
  if (lineBreak) return fixer.replaceText(comment, lineBreak);
  if (before === ' ' && after.trim() === '') return fixer.removeRange([start - 1, end]);
  return fixer.replaceText(comment, /^[^\s()[\]{},;]{2}$/.test(before + after) ? ' ' : '');
}
