import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { perObject } from '../per-object';
import { type FunctionNode, methodOf } from './functions';
import { staticKey } from './static-keys';

export type Overload = TSESTree.TSDeclareFunction | TSESTree.TSEmptyBodyFunctionExpression;

const signaturesIn = perObject(({ body }: TSESTree.ClassBody) =>
  body.filter(member => member.type === 'MethodDefinition').filter(({ value }) => !value.body),
);

/** The signatures without a body that a function or a method implements. */
export function overloadsOf(sourceCode: TSESLint.SourceCode, fn: FunctionNode): Overload[] {
  const method = methodOf(fn);
  if (method?.type === 'MethodDefinition') {
    const name = ({ key, computed }: TSESTree.MethodDefinition): string =>
      staticKey({ key, computed }) ?? `[${sourceCode.getText(key)}]`;
    return signaturesIn(method.parent).flatMap(other =>
      other.value.type === 'TSEmptyBodyFunctionExpression' &&
      other.static === method.static &&
      name(other) === name(method)
        ? [other.value]
        : [],
    );
  }
  if (fn.type !== 'FunctionDeclaration') return [];
  const declarations: TSESTree.Node[] = fn.id
    ? (sourceCode.getDeclaredVariables(fn)[0]?.defs.map(({ node }) => node) ?? [])
    : sourceCode.ast.body.flatMap(other => (other.type === 'ExportDefaultDeclaration' ? [other.declaration] : []));
  return declarations.filter(node => node.type === 'TSDeclareFunction');
}
