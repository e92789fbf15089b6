import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { needsParenthesesBeside, precedenceOf } from '../../ast/precedence';
import { keepingComments } from '../../fix/comments';
import { isParenthesized, rewriting, textAsWritten } from '../../fix/parentheses';
import { semicolonBefore } from '../../fix/tokens';

/** Turns `||` into `??`, which the language does not let stand beside `||` or `&&` without parentheses. */
export function swapOperator(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression,
  operator: TSESTree.Token,
): TSESLint.ReportFixFunction {
  return fixer => {
    if (node.type === 'AssignmentExpression') return fixer.replaceText(operator, '??=');
    const isBare = (side: TSESTree.Node): boolean =>
      side.type === 'LogicalExpression' && !isParenthesized(sourceCode, side);
    const { left, right, parent } = node;
    const isInRun = parent.type === 'LogicalExpression' && parent.operator === '||';
    const edits = [fixer.replaceText(operator, '??')];
    let opening = isInRun ? '(' : '';
    if (isInRun && left.type === 'LogicalExpression' && left.operator === '||' && isBare(left) && !isBare(left.right)) {
      // In the middle of a run, only the two neighbours of the operator are joined.
      const previous = sourceCode.getTokenAfter(left.left, ({ value }) => value === '||');
      edits.push(fixer.insertTextBefore((previous && sourceCode.getTokenAfter(previous)) ?? left, opening));
      opening = '';
    } else if (isBare(left)) {
      opening += '(';
      edits.push(fixer.insertTextAfter(left, ')'));
    }
    if (opening) edits.push(fixer.insertTextBefore(node, semicolonBefore(sourceCode, node, '(') + opening));
    if (isBare(right)) edits.push(fixer.insertTextBefore(right, '('));
    return [...edits, fixer.insertTextAfter(node, (isBare(right) ? ')' : '') + (isInRun ? ')' : ''))];
  };
}

export function ternaryToNullish(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  subject: TSESTree.Node,
  fallback: TSESTree.Node,
): TSESLint.ReportFixFunction {
  const precedence = precedenceOf(fallback);
  const needsParentheses = precedence === '??' || needsParenthesesBeside(precedence, '??', 'right');
  const right = needsParentheses ? `(${sourceCode.getText(fallback)})` : textAsWritten(sourceCode, fallback);
  return rewriting(sourceCode, node, `${textAsWritten(sourceCode, subject)} ?? ${right}`, '??');
}

export function ifToAssignment(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.IfStatement,
  { left, right }: TSESTree.AssignmentExpression,
): TSESLint.ReportFixFunction {
  const text = `${textAsWritten(sourceCode, left)} ??= ${textAsWritten(sourceCode, right)};`;
  return keepingComments(sourceCode, fixer => fixer.replaceText(node, semicolonBefore(sourceCode, node, text) + text));
}
