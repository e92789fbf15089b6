import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Variable = TSESLint.Scope.Variable;
export type Reference = TSESLint.Scope.Reference;
export type Definition = Variable['defs'][number];

/** The kind of a definition as a string, since its enum cannot be imported at run time. */
export function kindOf({ type }: Definition): `${Definition['type']}` {
  return type;
}

/** Whether a variable stands for a global of the compiler's `lib` files. Only those hold their kind as a field. */
export function isFromLib(variable: Variable): boolean {
  return Object.hasOwn(variable, 'isTypeVariable');
}

/** Whether a definition is an import with `type` on itself or on its statement. */
export function isTypeImport({ node }: Definition): boolean {
  return [node, node.parent].some(part => 'importKind' in part && part.importKind === 'type');
}

/** Where the `global` comments of a file name a variable. */
export function placesInGlobalComments(sourceCode: TSESLint.SourceCode, variable: Variable): TSESTree.SourceLocation[] {
  const { name, eslintExplicitGlobalComments: comments } = variable as Variable & {
    eslintExplicitGlobalComments?: TSESTree.Comment[];
  };
  return (comments ?? []).map(comment => {
    const words = [...sourceCode.getText(comment).matchAll(/[^\s,:*/]+/g)].slice(1);
    const start = comment.range[0] + (words.find(([word]) => word === name)?.index ?? 0);
    return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(start + name.length) };
  });
}

/** The place of a name, without the annotation that its node takes in. */
export function nameLocation({
  loc: { start },
  name,
}: TSESTree.Identifier | TSESTree.JSXIdentifier): TSESTree.SourceLocation {
  return { start, end: { line: start.line, column: start.column + name.length } };
}
