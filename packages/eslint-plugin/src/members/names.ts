import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** The name of a member as it is written, without quotes or brackets: `a` for `'a'` and for `[a]`, and `#a` for `#a`. */
export function writtenName(sourceCode: TSESLint.SourceCode, { key }: { readonly key: TSESTree.Node }): string {
  return key.type === 'Literal' ? String(key.value) : sourceCode.getText(key);
}

/** What an `export` declares. Any other statement or member gives itself. */
export function withoutExport(node: TSESTree.Node): TSESTree.Node {
  const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
  return (isExport ? node.declaration : undefined) ?? node;
}

/** The name that a parameter property declares, with its annotation. */
export function parameterPropertyName({ parameter }: TSESTree.TSParameterProperty): TSESTree.Identifier {
  return parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
}
