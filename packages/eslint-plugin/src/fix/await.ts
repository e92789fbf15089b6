import type { TypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext, isFunction } from '../ast/functions';
import { addPrefixOperator } from './prefix-operator';
import { keywordRange, nodesStartingWith, semicolonBefore, spaceBefore } from './tokens';

/** Whether `await` compiles at a node: in the body of an async function, or at the top level of a module that may. */
export function canAwaitAt(node: TSESTree.Node, types: TypeServices): boolean {
  const { owner, part } = executionContext(node);
  if (isFunction(owner)) return owner.async && part === owner.body;
  const located = owner.type === 'Program' ? types.nodeOf(node) : undefined;
  return located !== undefined && types.checker.allowsTopLevelAwait(located);
}

/** Puts `await` before an expression, with the parentheses that it needs. Ask `canAwaitAt` first. */
export function addAwait(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  expression: TSESTree.Node,
): TSESLint.RuleFix[] {
  return addPrefixOperator(fixer, sourceCode, expression, 'await');
}

/** Leaves the operand, and every comment, in the place of an `await` expression. */
export function removeAwait(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.AwaitExpression,
): TSESLint.RuleFix[] {
  const [keyword, first] = sourceCode.getFirstTokens(node, 2) as [TSESTree.Token, TSESTree.Token];
  const range = keywordRange(sourceCode, keyword);
  if (breaksRestrictedLine(sourceCode, keyword, first)) {
    return [fixer.replaceText(keyword, '('), fixer.insertTextAfter(node, ')')];
  }
  if (readsAsStatement(sourceCode, node, first)) {
    return [
      fixer.replaceTextRange(range, `${semicolonBefore(sourceCode, node, '(')}(`),
      fixer.insertTextAfter(node, ')'),
    ];
  }
  const separator =
    semicolonBefore(sourceCode, node, first.value) ||
    spaceBefore(sourceCode, range[0], sourceCode.text.charAt(range[1]));
  return [fixer.replaceTextRange(range, separator)];
}

/** Whether a comment would leave a line break after `return`, `throw` or `yield`, which ends them. */
function breaksRestrictedLine(
  sourceCode: TSESLint.SourceCode,
  keyword: TSESTree.Token,
  first: TSESTree.Token,
): boolean {
  const [comment] = sourceCode.getCommentsAfter(keyword);
  return (
    comment !== undefined &&
    comment.loc.start.line < first.loc.start.line &&
    ['return', 'throw', 'yield'].includes(sourceCode.getTokenBefore(keyword)?.value ?? '')
  );
}

/** Whether the operand would be read as a block, a declaration or a directive if it came first. */
function readsAsStatement(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.AwaitExpression,
  first: TSESTree.Token,
): boolean {
  const isDeclaration = ['function', 'class', 'async', '@'].includes(first.value);
  const isDirective = first.type === 'String' && first.value.startsWith('use ', 1);
  const previous = sourceCode.getTokenBefore(node)?.value;
  if (previous === '=>') return first.value === '{';
  if (previous === 'default') return isDeclaration;
  const startsStatement = nodesStartingWith(node).some(({ type }) => type === 'ExpressionStatement');
  return startsStatement && (isDeclaration || isDirective || first.value === '{');
}
