/*
 * The entries of typescript-eslint's two node maps, where they are not simply the node with the same range.
 */
import type ts from 'typescript';
import type { SyntaxNode } from './node-locator';

/** @param located The innermost fitting node that covers the range. */
export function mappedNode(compiler: typeof ts, { type }: SyntaxNode, located: ts.Node): ts.Node | undefined {
  switch (type) {
    case 'TSTypeAnnotation':
    case 'TSTypeParameterDeclaration':
      return undefined;
    case 'Identifier':
      return compiler.isMetaProperty(located) ? located.getFirstToken() : located;
    case 'Literal':
      return compiler.isConstructorDeclaration(located)
        ? located.getChildren().find(compiler.isStringLiteral)
        : located;
    default:
      return located;
  }
}

/**
 * The ESTree node for each node of the compiler's tree that has one.
 *
 * @param nodes Each before those below it.
 */
export function reverseMap(
  compiler: typeof ts,
  nodes: Iterable<SyntaxNode>,
  toCompiler: (node: SyntaxNode) => ts.Node | undefined,
): Map<ts.Node, SyntaxNode> {
  const map = new Map<ts.Node, SyntaxNode>();
  for (const node of nodes) {
    const target = toCompiler(node);
    if (!target || map.has(target) || !standsFor(compiler, node, target)) continue;
    map.set(node.type === 'TSNullKeyword' ? target.parent : target, node);
    for (let inner = target; isOnlyWrappedBy(compiler, inner) && !map.has(inner.parent); inner = inner.parent) {
      map.set(inner.parent, node);
    }
    const older = node as { typeParameter?: SyntaxNode; argument?: SyntaxNode };
    if (compiler.isMappedTypeNode(target) && older.typeParameter) map.set(target.typeParameter, older.typeParameter);
    if (compiler.isImportTypeNode(target) && older.argument) map.set(target.argument, older.argument);
  }
  return map;
}

function standsFor(compiler: typeof ts, { type }: SyntaxNode, target: ts.Node): boolean {
  if (type === 'ExportNamedDeclaration') return compiler.isExportDeclaration(target);
  if (type === 'ExportDefaultDeclaration') return compiler.isExportAssignment(target);
  if (type === 'TSTypeParameterInstantiation') return false;
  if (type === 'Program') return true;
  const { parent } = target;
  if (compiler.isJsxNamespacedName(parent)) return false;
  if (compiler.isModuleDeclaration(parent) && compiler.isIdentifier(target)) {
    return (parent.flags & compiler.NodeFlags.GlobalAugmentation) !== 0;
  }
  const attributes = compiler.isImportAttribute(target) ? parent : target;
  return !(compiler.isImportAttributes(attributes) && compiler.isImportTypeNode(attributes.parent));
}

/** Whether the parent of a node adds nothing that ESTree has a node for. */
function isOnlyWrappedBy(compiler: typeof ts, node: ts.Node): boolean {
  const parent = node.parent as ts.Node | undefined;
  if (!parent) return false;
  if (compiler.isParameter(parent) || compiler.isBindingElement(parent)) return parent.name === node;
  return (
    compiler.isParenthesizedExpression(parent) ||
    compiler.isParenthesizedTypeNode(parent) ||
    compiler.isComputedPropertyName(parent)
  );
}
