import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { variableOf } from '../scopes/variables';

/**
 * Whether this file would stop compiling with `[]` in the place of an `any[]`. Without a type from its context, the literal
 * is a `never[]`. Only in a local variable does it take the type of what is added, and only for the code that follows in
 * the same function.
 */
export function needsAnyArray(sourceCode: TSESLint.SourceCode, node: TSESTree.Expression): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return !parent.typeAnnotation;
    case 'AssignmentPattern':
      return !parent.left.typeAnnotation && isDeclaredParameter(parent);
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' && !parent.id.typeAnnotation && isMisused(sourceCode, parent.id, parent);
    default:
      return false;
  }
}

/** The parameter of a function expression may get its type from the context. */
function isDeclaredParameter({ parent }: TSESTree.AssignmentPattern): boolean {
  return (
    ['FunctionDeclaration', 'TSParameterProperty'].includes(parent.type) || parent.parent?.type === 'MethodDefinition'
  );
}

function isMisused(
  sourceCode: TSESLint.SourceCode,
  name: TSESTree.Identifier,
  declarator: TSESTree.VariableDeclarator,
): boolean {
  const variable = variableOf(sourceCode, name);
  const uses = variable?.references.filter(({ init }) => !init) ?? [];
  const fillings = uses.filter(use => use.isWrite() || isAddedTo(use.identifier));
  if (declarator.parent.parent.type === 'ExportNamedDeclaration') return fillings.length > 0;
  return uses
    .filter(use => !fillings.includes(use) && memberName(use.identifier) !== 'length')
    .some(
      ({ from, identifier }) =>
        !fillings.some(
          filling =>
            filling.from.variableScope === from.variableScope && filling.identifier.range[0] < identifier.range[0],
        ) || from.variableScope !== variable?.scope.variableScope,
    );
}

function isAddedTo(list: TSESTree.Node): boolean {
  const member = list.parent;
  if (member?.type !== 'MemberExpression' || member.object !== list) return false;
  if (!member.computed) return ['push', 'unshift'].includes(memberName(list) ?? '');
  return member.parent.type === 'AssignmentExpression' && member.parent.left === member;
}

function memberName({ parent }: TSESTree.Node): string | undefined {
  return parent?.type === 'MemberExpression' && !parent.computed ? parent.property.name : undefined;
}
