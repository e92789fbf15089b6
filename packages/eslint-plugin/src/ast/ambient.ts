import type { TSESTree } from '@typescript-eslint/utils';

/** `a.d.ts`, `a.d.mts`, or the typings of another kind of file, such as `a.d.css.ts`. */
export function isDeclarationFile(filename: string): boolean {
  return /\.d\.(?:[cm]?ts|[^/\\]+\.ts)$/i.test(filename);
}

/** The namespaces, `declare module` and `declare global` blocks around a node, from the innermost. */
export function enclosingModules(node: TSESTree.Node): TSESTree.TSModuleDeclaration[] {
  const modules: TSESTree.TSModuleDeclaration[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.type === 'TSModuleDeclaration') modules.push(outer);
  }
  return modules;
}
