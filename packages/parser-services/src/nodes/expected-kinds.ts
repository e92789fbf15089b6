const FUNCTIONS = 'FunctionExpression MethodDeclaration Constructor GetAccessor SetAccessor';
const METHODS = 'MethodDeclaration Constructor GetAccessor SetAccessor';

/**
 * The compiler's kinds of node for each type of ESTree node that may not be the innermost one to cover its range. Any
 * other type of node is.
 */
export const EXPECTED_KINDS: Readonly<Record<string, string>> = {
  Program: 'SourceFile',
  ExpressionStatement: 'ExpressionStatement',
  VariableDeclaration: 'VariableStatement VariableDeclarationList',
  VariableDeclarator: 'VariableDeclaration',
  FunctionExpression: FUNCTIONS,
  TSEmptyBodyFunctionExpression: FUNCTIONS,
  MethodDefinition: METHODS,
  TSAbstractMethodDefinition: METHODS,
  Property: `PropertyAssignment ShorthandPropertyAssignment BindingElement ${METHODS}`,
  PropertyDefinition: 'PropertyDeclaration',
  TSAbstractPropertyDefinition: 'PropertyDeclaration',
  TSPropertySignature: 'PropertySignature',
  TSEnumMember: 'EnumMember',
  TSTypeParameter: 'TypeParameter',
  TSTypeReference: 'TypeReference',
  TSLiteralType: 'LiteralType',
  TSClassImplements: 'ExpressionWithTypeArguments',
  TSInterfaceHeritage: 'ExpressionWithTypeArguments',
  ImportSpecifier: 'ImportSpecifier',
  ImportDefaultSpecifier: 'ImportClause',
  ExportSpecifier: 'ExportSpecifier',
  JSXAttribute: 'JsxAttribute',
  ArrayPattern: 'ArrayBindingPattern ArrayLiteralExpression',
  ObjectPattern: 'ObjectBindingPattern ObjectLiteralExpression',
};
