import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

export function isAssertion(node: TSESTree.Node): node is Assertion {
  return node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion';
}

export function isConstAssertion({ typeAnnotation: type }: Assertion): boolean {
  return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}

/** A semicolon, if the line after an assertion would continue the expression once no type ends it. */
export function semicolonAfter(sourceCode: TSESLint.SourceCode, node: Assertion): string {
  const next = sourceCode.getTokenAfter(node);
  return node.type === 'TSAsExpression' && next && /^[([`]/.test(next.value) ? ';' : '';
}
