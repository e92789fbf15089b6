import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { variableOf } from '../../scopes/variables';

/** A type that is neither a thenable nor a function, and that no narrowing makes one. */
export function isPrimitiveSyntax(type: TSESTree.TypeNode): boolean {
  switch (type.type) {
    case 'TSBigIntKeyword':
    case 'TSBooleanKeyword':
    case 'TSLiteralType':
    case 'TSNeverKeyword':
    case 'TSNullKeyword':
    case 'TSNumberKeyword':
    case 'TSStringKeyword':
    case 'TSSymbolKeyword':
    case 'TSTemplateLiteralType':
    case 'TSTypePredicate':
    case 'TSUndefinedKeyword':
    case 'TSVoidKeyword':
      return true;
    case 'TSUnionType':
      return type.types.every(isPrimitiveSyntax);
    default:
      return false;
  }
}

function isPrimitiveExpression(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'Literal':
      // A variable that starts as `null` takes the type of whatever is assigned to it later.
      return node.value !== null;
    case 'UnaryExpression':
      return node.operator !== 'void';
    default:
      return node.type === 'BinaryExpression' || node.type === 'TemplateLiteral' || node.type === 'UpdateExpression';
  }
}

/** A name whose declaration shows that it holds a primitive. */
export function isPrimitiveVariable({ sourceCode, filename }: AnalysisContext, node: TSESTree.Node): boolean {
  if (node.type !== 'Identifier') return false;
  if (node.name === 'undefined') return true;
  const [definition] = variableOf(sourceCode, node)?.defs ?? [];
  if (definition?.name.type !== 'Identifier') return false;
  const { typeAnnotation, parent } = definition.name;
  if (typeAnnotation) return isPrimitiveSyntax(typeAnnotation.typeAnnotation);
  const init = parent.type === 'VariableDeclarator' ? parent.init : undefined;
  return !!init && isPrimitiveExpression(init) && !takesTypesFromComments(filename);
}

export function takesTypesFromComments(filename: string): boolean {
  return /\.[cm]?jsx?$/.test(filename);
}
