import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { descendantsOf } from '../ast/descendants';
import { keepingComments } from '../fix/comments';
import { type Rewrite, wouldBeCircular } from './circularity';
import { isMerged } from './merging';

type Context = Parameters<typeof isMerged>[0];

/** Whether an alias can stand for an interface. One that is a default export has to be moved as well. */
export function canBeAlias(context: Context, node: TSESTree.TSInterfaceDeclaration, rewrite: Rewrite): boolean {
  const { sourceCode } = context;
  // Only an alias of an object or function type may say `in` or `out`.
  const hasVariance = node.typeParameters?.params.some(parameter => parameter.in || parameter.out) ?? false;
  return (
    !(hasVariance && node.extends.length > 0) &&
    !mentionsThisType(sourceCode, node) &&
    !isMerged(context, node) &&
    !wouldBeCircular(sourceCode, node, rewrite)
  );
}

export function isDefaultExport(node: TSESTree.Node): boolean {
  return node.parent?.type === 'ExportDefaultDeclaration';
}

export function mentionsThisType(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return descendantsOf(sourceCode, node).some(({ type }) => type === 'TSThisType');
}

/** An interface without members stands for what it extends. */
export const rewriteEmpty: Rewrite = node =>
  node.type === 'TSInterfaceDeclaration' && node.body.body.length === 0 && node.extends.length < 2
    ? node.extends
    : undefined;

/** What an interface extends, as a type. There, no line may end before the type arguments. */
export function baseText(
  sourceCode: TSESLint.SourceCode,
  { expression, typeArguments }: TSESTree.TSInterfaceHeritage,
): string {
  return sourceCode.getText(expression) + (typeArguments ? sourceCode.getText(typeArguments) : '');
}

/** An alias needs a semicolon before more code on its line, which an interface does not. */
export function aliasTerminator(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): string {
  const next = sourceCode.getTokenAfter(node);
  return next?.loc.start.line === node.loc.end.line && next.value !== ';' && next.value !== '}' ? ';' : '';
}

/** Replaces an interface by an alias of the same name and type parameters. */
export function replaceByAlias(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSInterfaceDeclaration,
  type: string,
): TSESLint.ReportFixFunction {
  const parameters = node.typeParameters ? sourceCode.getText(node.typeParameters) : '';
  const alias = `type ${node.id.name}${parameters} = ${type}${aliasTerminator(sourceCode, node)}`;
  return keepingComments(sourceCode, fixer => fixer.replaceText(node, alias));
}
