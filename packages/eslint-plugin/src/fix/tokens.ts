import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** Whether the nearest tokens on both sides are parentheses. Those of a call or an `if` count too. */
export function isBetweenParentheses(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return sourceCode.getTokenBefore(node)?.value === '(' && sourceCode.getTokenAfter(node)?.value === ')';
}

/** The node, and each node around it, that starts where it does. */
export function nodesStartingWith(node: TSESTree.Node): TSESTree.Node[] {
  const nodes = [node];
  for (let outer = node.parent; outer?.range[0] === node.range[0]; outer = outer.parent) nodes.push(outer);
  return nodes;
}

/** A keyword and the white space after it. A comment after it is left out. */
export function keywordRange(sourceCode: TSESLint.SourceCode, keyword: TSESTree.Token): TSESTree.Range {
  const next = sourceCode.getTokenAfter(keyword, { includeComments: true });
  return [keyword.range[0], next?.range[0] ?? keyword.range[1]];
}

const FUSING_PAIR = /^(?:[\p{ID_Continue}$][\p{ID_Continue}$\\]|\+\+|--|\/\/|\/\*|<<|<!)$/u;

/** A space, if `text` would otherwise fuse with what ends at `offset`, as `await` does with `return`. */
export function spaceBefore(sourceCode: TSESLint.SourceCode, offset: number, text: string): string {
  return FUSING_PAIR.test(sourceCode.text.charAt(offset - 1) + text.charAt(0)) ? ' ' : '';
}

const STATEMENT_LISTS: ReadonlySet<string> = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'SwitchCase',
  'TSModuleBlock',
]);

/**
 * A semicolon, if a node starts a statement or class member that would continue the one before once it starts with
 * `text`.
 */
export function semicolonBefore(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, text: string): string {
  const item = nodesStartingWith(node).find(
    ({ parent }) => parent && (parent.type === 'ClassBody' || STATEMENT_LISTS.has(parent.type)),
  );
  if (!item?.parent) return '';
  const continues = item.parent.type === 'ClassBody' ? /^(?:[[*]|in$|instanceof$)/ : /^(?:[([`/<]|[+-]$)/;
  const previous = sourceCode.getTokenBefore(item);
  if (!previous || !continues.test(text)) return '';
  if (previous.type === 'Punctuator' && [';', '{', ':'].includes(previous.value)) return '';
  return previous.value === '}' && closesStatement(sourceCode, previous) ? '' : ';';
}

/** Whether a `}` ends a block or a declaration, which nothing can continue, rather than an expression. */
function closesStatement(sourceCode: TSESLint.SourceCode, brace: TSESTree.Token): boolean {
  const closed = sourceCode.getNodeByRangeIndex(brace.range[0]);
  if (closed?.type === 'ClassBody') return closed.parent.type === 'ClassDeclaration';
  if (closed?.type !== 'BlockStatement') return closed?.type === 'SwitchStatement' || closed?.type === 'StaticBlock';
  const { parent } = closed;
  if (parent.type === 'FunctionExpression') return parent.parent.type === 'MethodDefinition';
  return parent.type !== 'ArrowFunctionExpression';
}
