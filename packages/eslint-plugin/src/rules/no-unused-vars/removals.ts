import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { keepingComments } from '../../fix/comments';
import { removeItem, withOwnLines } from '../../fix/removal';
import type { Variable } from '../../scopes/definitions';

export interface Removal {
  readonly messageId: 'removeUnusedImportDeclaration' | 'removeUnusedVar';
  readonly isImport: boolean;
  readonly fix: TSESLint.ReportFixFunction;
}

/**
 * How to remove an unused import or type.
 *
 * @param unused The declarations reported so far, with this one. The last of a statement takes the statement along.
 */
export function removalOf(
  sourceCode: TSESLint.SourceCode,
  { defs }: Variable,
  unused: ReadonlySet<TSESTree.Node>,
): Removal | undefined {
  const node = defs.length === 1 ? defs[0]?.node : undefined;
  const whole = (statement: TSESTree.Node) => removeItem(sourceCode, statement, withOwnLines(sourceCode, statement));
  if (node?.type === 'TSInterfaceDeclaration' || node?.type === 'TSTypeAliasDeclaration') {
    return { messageId: 'removeUnusedVar', isImport: false, fix: whole(node) };
  }
  if (node?.type === 'TSImportEqualsDeclaration')
    return { messageId: 'removeUnusedImportDeclaration', isImport: true, fix: whole(node) };
  const statement = node?.parent;
  if (!node || statement?.type !== 'ImportDeclaration') return undefined;
  const kept = statement.specifiers.filter(specifier => !unused.has(specifier));
  if (kept.length === 0) return { messageId: 'removeUnusedImportDeclaration', isImport: true, fix: whole(statement) };
  const takesBraces = node.type === 'ImportSpecifier' && kept.every(({ type }) => type !== 'ImportSpecifier');
  const range = takesBraces ? bracesWithComma(sourceCode, statement) : withComma(sourceCode, node);
  return {
    messageId: 'removeUnusedVar',
    isImport: true,
    fix: keepingComments(sourceCode, fixer => fixer.removeRange(range)),
  };
}

function bracesWithComma(sourceCode: TSESLint.SourceCode, statement: TSESTree.Node): TSESTree.Range {
  const find = (text: string) => sourceCode.getFirstToken(statement, ({ value }) => value === text) as TSESTree.Token;
  return [find(',').range[0], find('}').range[1]];
}

function withComma(sourceCode: TSESLint.SourceCode, specifier: TSESTree.Node): TSESTree.Range {
  const before = sourceCode.getTokenBefore(specifier);
  if (before?.value === ',') return [before.range[0], specifier.range[1]];
  return [specifier.range[0], (sourceCode.getTokenAfter(specifier) as TSESTree.Token).range[1]];
}
