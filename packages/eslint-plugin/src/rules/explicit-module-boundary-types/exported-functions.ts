import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { variableOf } from '../../scopes/variables';

export type ExportedFunction = FunctionNode | TSESTree.TSEmptyBodyFunctionExpression;

/**
 * The functions that other modules can reach through these exports: in variables, literals and the members of classes.
 *
 * @param isExempt Is given the name of each declaration on the way, and keeps all that it holds out.
 */
export function exportedFunctions(
  sourceCode: TSESLint.SourceCode,
  exports: readonly TSESTree.Node[],
  isExempt: (name: TSESTree.Node) => boolean,
): ExportedFunction[] {
  const found: ExportedFunction[] = [];
  const reached = new Set(exports);
  for (const node of reached) {
    const name = 'key' in node ? node.key : 'id' in node ? node.id : undefined;
    if (name && isExempt(name)) continue;
    if (/^(?:Arrow|TSEmptyBody)?Function(?:Expression|Declaration)$/.test(node.type))
      found.push(node as ExportedFunction);
    for (const part of exposedBy(sourceCode, node)) if (part) reached.add(part);
  }
  return found;
}

function isName(value: TSESTree.Node | null): boolean {
  return value?.type === 'Identifier';
}

function exposedBy(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
): readonly (TSESTree.Node | null | undefined)[] {
  if ('key' in node && 'value' in node) {
    const isPrivate =
      ('accessibility' in node && node.accessibility === 'private') || node.key.type === 'PrivateIdentifier';
    // A field that merely names something else has no function of its own to annotate.
    return isPrivate || (node.type !== 'Property' && isName(node.value)) ? [] : [node.value];
  }
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.source ? [] : [node.declaration, ...node.specifiers.map(({ local }) => local)];
    case 'ExportDefaultDeclaration':
      return [node.declaration];
    case 'TSExportAssignment':
      return [node.expression];
    case 'VariableDeclaration':
      return node.declarations;
    case 'VariableDeclarator':
      return [node.init];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return node.body.body;
    case 'Identifier': {
      const { defs = [], references = [] } = variableOf(sourceCode, node) ?? {};
      const declarations = defs.filter(({ type }) => type !== 'Parameter').map(definition => definition.node);
      return [...declarations, ...references.filter(({ init }) => !init).map(({ writeExpr }) => writeExpr)];
    }
    default:
      return [];
  }
}
