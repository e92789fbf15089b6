import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isLooser, needsParenthesesAt, type Precedence, precedenceOf } from '../ast/precedence';
import { typeNeedsParenthesesAt, type TypePrecedence } from '../ast/type-precedence';
import { isBetweenParentheses, nodesStartingWith, semicolonBefore, spaceBefore } from './tokens';

/** The text of an expression, in parentheses if it would fall apart in a place that takes this precedence. */
export function operandText(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, place: Precedence): string {
  const text = sourceCode.getText(node);
  // `1.toString()` does not parse.
  const isBareInteger = place === 'primary' && /^[\d_]+$/.test(text);
  return isBareInteger || isLooser(precedenceOf(node), place) ? `(${text})` : text;
}

/** Puts an expression in the place of another, with the parentheses, semicolon or space that it needs there. */
export function replaceExpression(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  text: string,
  precedence: Precedence,
): TSESLint.RuleFix {
  // The parentheses of a call keep no comma in.
  const isArgument = node.parent?.type === 'CallExpression' || node.parent?.type === 'NewExpression';
  const isEnclosed = isBetweenParentheses(sourceCode, node) && !(isArgument && precedence === 'sequence');
  const needsParentheses = (!isEnclosed && needsParenthesesAt(node, precedence)) || isMisreadAt(sourceCode, node, text);
  const whole = needsParentheses ? `(${text})` : text;
  const before = semicolonBefore(sourceCode, node, whole.charAt(0)) || spaceBefore(sourceCode, node.range[0], whole);
  return fixer.replaceText(node, before + whole + spaceAfter(sourceCode, node, whole));
}

/** Puts a type in the place of another, with the parentheses or space that it needs there. */
export function replaceType(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  text: string,
  precedence: TypePrecedence,
): TSESLint.RuleFix {
  const whole =
    typeNeedsParenthesesAt(node, precedence) && !isBetweenParentheses(sourceCode, node) ? `(${text})` : text;
  return fixer.replaceText(
    node,
    spaceBefore(sourceCode, node.range[0], whole) + whole + spaceAfter(sourceCode, node, whole),
  );
}

function spaceAfter({ text: source }: TSESLint.SourceCode, node: TSESTree.Node, text: string): string {
  return /[\w$]$/.test(text) && /[\w$]/.test(source.charAt(node.range[1])) ? ' ' : '';
}

/** Whether a text that starts where the node does would be read as a block or a declaration. */
function isMisreadAt(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, text: string): boolean {
  if (!/^(?:\{|(?:class|(?:async\s+)?function)\b)/.test(text)) return false;
  const before = sourceCode.getTokenBefore(node)?.value;
  if (before === '=>') return text.startsWith('{');
  if (before === 'default') return !text.startsWith('{');
  return nodesStartingWith(node).some(({ type }) => type === 'ExpressionStatement');
}
