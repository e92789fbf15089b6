/*
 * Parentheses for the reader's sake, beyond those that the grammar needs. They stand where typescript-eslint puts them, so
 * that `--fix` gives the same text.
 */
import { isParenthesized as hasParentheses } from '@eslint-community/eslint-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isLink, receiverOf } from '../ast/member-chains';
import type { Precedence } from '../ast/precedence';
import { keepingComments } from './comments';
import { replaceExpression } from './replace';

const SELF_CONTAINED =
  /^(?:Identifier|Literal|(?:Array|Call|Member|New|Object|TaggedTemplate|TSInstantiation)Expression)$/;
const OPERATORS = /^(?:Await|Binary|Conditional|Logical|Unary|Update)Expression$/;

/** Whether a node has parentheses of its own, as opposed to those of a call or a statement. */
export function isParenthesized(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return (hasParentheses as (node: object, sourceCode: object) => boolean)(node, sourceCode);
}

/** The text of a node, with one pair of its own parentheses if it has any. */
export function textAsWritten(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): string {
  const text = sourceCode.getText(node);
  return isParenthesized(sourceCode, node) ? `(${text})` : text;
}

/** The text of an expression, in parentheses unless it is a name, a literal, a member or a call. */
export function enclosedText(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): string {
  const text = sourceCode.getText(node);
  return SELF_CONTAINED.test(node.type) ? text : `(${text})`;
}

/** Whether an operator, a member access or a call applies directly to a node. */
export function isBareOperand(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent || isParenthesized(sourceCode, node)) return false;
  return OPERATORS.test(parent.type) || (isLink(parent) && receiverOf(parent) === node);
}

/** A fix that replaces an expression and keeps its comments. It adds only the parentheses that are needed. */
export function rewriting(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  text: string,
  precedence: Precedence,
): TSESLint.ReportFixFunction {
  return keepingComments(sourceCode, fixer => replaceExpression(fixer, sourceCode, node, text, precedence));
}

/** As `rewriting`, but any operand gets parentheses. */
export function rewritingEnclosed(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  text: string,
  precedence: Precedence,
): TSESLint.ReportFixFunction {
  return isBareOperand(sourceCode, node)
    ? rewriting(sourceCode, node, `(${text})`, 'primary')
    : rewriting(sourceCode, node, text, precedence);
}
