import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isUsed } from '../../scopes/usage';
import { standsInForPeer } from '../../stands-in';
import type { Name } from './names';

interface Context {
  readonly sourceCode: TSESLint.SourceCode;
}

const EXPORTS: ReadonlySet<string> = new Set([
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'ExportSpecifier',
  'TSExportAssignment',
]);

function variableOf({ declaration, node }: Name, sourceCode: TSESLint.SourceCode): TSESLint.Scope.Variable | undefined {
  return sourceCode.getDeclaredVariables(declaration).find(({ identifiers }) => identifiers.some(id => id === node));
}

function hasExportKeyword(declaration: TSESTree.Node): boolean {
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration;
  return EXPORTS.has(statement.parent?.type ?? '');
}

/** Whether a name is exported where it is declared, or by a statement of its own. */
export function isExported(name: Name, context: Context): boolean {
  if (hasExportKeyword(name.declaration)) return true;
  const counts = ({ type }: TSESTree.Node): boolean =>
    EXPORTS.has(type) && !(type === 'TSExportAssignment' && standsInForPeer(context));
  return variableOf(name, context.sourceCode)?.references.some(({ identifier }) => counts(identifier.parent)) ?? false;
}

export function isUnused(name: Name, sourceCode: TSESLint.SourceCode): boolean {
  const variable = variableOf(name, sourceCode);
  return variable !== undefined && !isUsed(variable);
}
