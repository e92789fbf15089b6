import type { TSESTree } from '@typescript-eslint/utils';

export function isDeclarationFile(filename: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(filename);
}

/** Whether a node is in a `declare namespace`, `declare module` or `declare global`, at any depth. */
export function isInDeclaredModule({ parent }: TSESTree.Node): boolean {
  return !!parent && ((parent.type === 'TSModuleDeclaration' && parent.declare) || isInDeclaredModule(parent));
}

/** An ambient block exports all that it declares, unless it has a statement that only exports. */
export function isImplicitlyExported(declaration: TSESTree.Node, filename: string): boolean {
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration;
  const block = statement.parent;
  if (block?.type !== 'Program' && block?.type !== 'TSModuleBlock') return false;
  if (statement.type === 'TSImportEqualsDeclaration') return false;
  return (isDeclarationFile(filename) || isInDeclaredModule(block)) && !block.body.some(onlyExports);
}

function onlyExports(statement: TSESTree.Node): boolean {
  if (statement.type === 'ExportNamedDeclaration') return !statement.declaration;
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration.type === 'Identifier';
  return statement.type === 'ExportAllDeclaration' || statement.type === 'TSExportAssignment';
}
