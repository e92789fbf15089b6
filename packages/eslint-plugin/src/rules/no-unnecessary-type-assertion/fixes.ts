import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type Assertion, semicolonAfter } from '../../assertions/syntax';
import { precedenceOf } from '../../ast/precedence';
import { keepingComments } from '../../fix/comments';
import { replaceExpression } from '../../fix/replace';
import { isBetweenParentheses } from '../../fix/tokens';

export function removeNonNull(
  { text }: TSESLint.SourceCode,
  node: TSESTree.TSNonNullExpression,
): TSESLint.ReportFixFunction {
  const [, end] = node.range;
  return fixer => fixer.replaceTextRange([end - 1, end], /[\w$]/.test(text.charAt(end)) ? ' ' : '');
}

/** Leaves the operand as it is written, with its parentheses. */
export function removeAssertion(sourceCode: TSESLint.SourceCode, node: Assertion): TSESLint.ReportFixFunction {
  return keepingComments(sourceCode, fixer => {
    if (node.type === 'TSAsExpression') {
      const keyword = sourceCode.getTokenAfter(node.expression, ({ value }) => value === 'as');
      // After a line comment, the line break has to stay.
      const before = keyword && sourceCode.getTokenBefore(keyword, { includeComments: true });
      const start = before?.type === 'Line' ? keyword?.range[0] : before?.range[1];
      return start === undefined
        ? null
        : fixer.replaceTextRange([start, node.range[1]], semicolonAfter(sourceCode, node));
    }
    const close = sourceCode.getTokenAfter(node.typeAnnotation, ({ value }) => value === '>');
    const first = close && sourceCode.getTokenAfter(close);
    if (!close || !first) return null;
    const { expression } = node;
    const isBare = first.range[0] === expression.range[0];
    // A line break after `return`, or a `{` at the start of a statement, would mean something else.
    if (first.loc.start.line !== node.loc.start.line || /^(?:\{|class|function|async)$/.test(first.value)) {
      const text = sourceCode.text.slice(first.range[0], node.range[1]);
      return replaceExpression(fixer, sourceCode, node, text, isBare ? precedenceOf(expression) : 'primary');
    }
    const fuses = /[\w$]/.test(sourceCode.text.charAt(node.range[0] - 1));
    return fixer.replaceTextRange([node.range[0], close.range[1]], fuses ? ' ' : '');
  });
}

/** Removes a whole chain of assertions. */
export function replaceByOperand(
  sourceCode: TSESLint.SourceCode,
  node: Assertion,
  operand: TSESTree.Expression,
): TSESLint.ReportFixFunction {
  const text = sourceCode.getText(operand);
  const isBody =
    operand.type === 'ObjectExpression' &&
    node.parent.type === 'ArrowFunctionExpression' &&
    isBetweenParentheses(sourceCode, node);
  const whole = (isBody ? `(${text})` : text) + semicolonAfter(sourceCode, node);
  return keepingComments(sourceCode, fixer => replaceExpression(fixer, sourceCode, node, whole, precedenceOf(operand)));
}
