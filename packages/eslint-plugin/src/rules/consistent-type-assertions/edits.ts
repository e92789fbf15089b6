import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { hasParentheses } from '../../ast/parentheses';
import { isLooser, precedenceOf } from '../../ast/precedence';
import { keepingComments } from '../../fix/comments';
import { operandText, replaceExpression } from '../../fix/replace';

export type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/** Places where `as` gets parentheses for the reader's sake, beside those where the grammar needs them. */
const CROWDED = new Set([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'CallExpression',
  'ImportExpression',
  'MemberExpression',
  'NewExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
]);

/** Turns `<T>value` into `value as T`. */
export function toAsSyntax(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSTypeAssertion,
): TSESLint.ReportFixFunction {
  return keepingComments(sourceCode, fixer => {
    const { expression, parent } = node;
    const operand = ['ImportExpression', 'TSInstantiationExpression'].includes(expression.type)
      ? `(${sourceCode.getText(expression)})`
      : operandText(sourceCode, expression, 'shift');
    const text = `${operand} as ${sourceCode.getText(node.typeAnnotation)}`;
    const isCrowded =
      CROWDED.has(parent.type) || (parent.type === 'BinaryExpression' && !isLooser(precedenceOf(parent), 'relational'));
    return isCrowded && !hasParentheses(sourceCode, node)
      ? replaceExpression(fixer, sourceCode, node, `(${text})`, 'primary')
      : replaceEndingInType(fixer, sourceCode, node, text);
  });
}

/** Turns an assertion on a literal into `satisfies`. */
export function toSatisfies(sourceCode: TSESLint.SourceCode, node: Assertion): TSESLint.ReportFixFunction {
  const text = `${literalText(sourceCode, node)} satisfies ${sourceCode.getText(node.typeAnnotation)}`;
  return keepingComments(sourceCode, fixer => replaceEndingInType(fixer, sourceCode, node, text));
}

/** Moves the type of an assertion on a literal to the variable that it initialises. */
export function toAnnotation(
  sourceCode: TSESLint.SourceCode,
  node: Assertion,
  variable: TSESTree.Node,
): TSESLint.ReportFixFunction {
  return keepingComments(sourceCode, fixer => [
    fixer.insertTextAfter(variable, `: ${sourceCode.getText(node.typeAnnotation)}`),
    fixer.replaceText(node, literalText(sourceCode, node)),
  ]);
}

function literalText(sourceCode: TSESLint.SourceCode, { expression }: Assertion): string {
  const text = sourceCode.getText(expression);
  return hasParentheses(sourceCode, expression) ? `(${text})` : text;
}

function replaceEndingInType(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: Assertion,
  text: string,
): TSESLint.RuleFix {
  // The type would take these operators, and their other operand, in.
  const runsOn = ['&', '|'].includes(sourceCode.getTokenAfter(node)?.value ?? '');
  return replaceExpression(fixer, sourceCode, node, runsOn ? `(${text})` : text, runsOn ? 'primary' : 'relational');
}
