import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { variableOf } from '../../scopes/variables';

/** A key of type `Id extends number | string` can index `{ [id: string]: T }`, and not `Record<string, T>`. */
export function mayGetGenericKey(sourceCode: TSESLint.SourceCode, braces: TSESTree.Node, key: TSESTree.Node): boolean {
  const name = braces.parent?.type === 'TSTypeAnnotation' ? braces.parent.parent : undefined;
  if (key.type !== 'TSStringKeyword' || name?.type !== 'Identifier') return false;
  const isIndexed = ({ identifier }: TSESLint.Scope.Reference): boolean => {
    const { parent } = identifier;
    if (parent.type !== 'MemberExpression' || parent.object !== identifier || !parent.computed) return false;
    return parent.property.type !== 'Literal' && sourceCode.getAncestors(parent).some(mayDeclareNumericKey);
  };
  return variableOf(sourceCode, name)?.references.some(isIndexed) ?? false;
}

function mayDeclareNumericKey(node: TSESTree.Node): boolean {
  const generics = 'typeParameters' in node ? (node.typeParameters?.params ?? []) : [];
  return generics.some(
    ({ constraint }) =>
      constraint !== undefined && /^TS(?:NumberKeyword|TypeReference|UnionType)$/.test(constraint.type),
  );
}
