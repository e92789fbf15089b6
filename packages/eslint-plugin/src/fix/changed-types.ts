/* Whether the code around an expression still compiles once an edit has changed its type. */
import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';
import { enclosingFunction } from '../ast/functions';
import { isLink, receiverOf } from '../ast/member-chains';
import { isEnumValue } from '../conditions/kinds';
import { isTested } from '../conditions/places';
import { variableOf } from '../scopes/variables';

/** The variable without an annotation that takes its type from this expression. */
function inferredVariable(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESLint.Scope.Variable | undefined {
  const { parent } = node;
  if (parent?.type !== 'VariableDeclarator' || parent.init !== node) return undefined;
  return parent.id.type === 'Identifier' && !parent.id.typeAnnotation ? variableOf(sourceCode, parent.id) : undefined;
}

/** Whether an expression gives its type to a variable, field or parameter that takes other values too. */
export function typesOtherValues(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ChainExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'TSNonNullExpression':
      return !isTested(node) && typesOtherValues(sourceCode, parent);
    case 'PropertyDefinition':
      return parent.value === node && !parent.typeAnnotation && !parent.readonly;
    case 'AssignmentPattern':
      return parent.right === node && !parent.left.typeAnnotation && 'params' in parent.parent;
    default:
      return inferredVariable(sourceCode, node)?.references.some(use => use.isWrite() && !use.init) ?? false;
  }
}

/** Whether a conversion is there to widen a literal, enum or branded type to its primitive. */
export function needsWiderType(context: AnalysisContext, conversion: TSESTree.Node, operand: TSESTree.Node): boolean {
  const types = getTypeServices(context);
  const { checker } = types;
  const narrow = types.typeAt(operand);
  // Any `number` is assignable to a numeric enum, but a literal outside it is not.
  const isEnum = alternatives(checker, narrow).some(member => isEnumValue(checker, member));
  if (operand.type === 'Literal' || (!isEnum && checker.isAssignable(types.typeAt(conversion), narrow))) return false;
  if (typesOtherValues(context.sourceCode, conversion)) return true;
  const overlaps = (other: Type): boolean =>
    alternatives(checker, other).some(member => checker.isAssignable(member, narrow)) ||
    alternatives(checker, narrow).some(member => checker.isAssignable(member, other));
  const reads = inferredVariable(context.sourceCode, conversion)?.references.filter(use => use.isRead());
  return (reads?.map(use => use.identifier) ?? [conversion])
    .flatMap(comparedWith)
    .some(other => !overlaps(types.typeAt(other)));
}

function comparedWith(node: TSESTree.Node): TSESTree.Node[] {
  const { parent } = node;
  if (parent?.type === 'SwitchStatement') return parent.cases.flatMap(({ test }) => test ?? []);
  if (parent?.type !== 'BinaryExpression' || !/^[=!]=/.test(parent.operator)) return [];
  return [parent.left === node ? parent.right : parent.left];
}

type Added = 'false' | 'true' | 'undefined';

/** Whether an expression may also give this value where it stands. */
export function placeAccepts(context: AnalysisContext, node: TSESTree.Node, kind: Added): boolean {
  const { parent } = node;
  if (!parent || isTested(node)) return true;
  if (isLink(parent) && receiverOf(parent) === node) return parent.optional && kind === 'undefined';
  switch (parent.type) {
    case 'LogicalExpression':
      if (parent.left === node && parent.operator !== '&&' && kind === 'undefined') return true;
      return placeAccepts(context, parent, kind);
    case 'AwaitExpression':
    case 'ChainExpression':
    case 'ConditionalExpression':
      return placeAccepts(context, parent, kind);
    case 'BinaryExpression':
      return /^[=!]=/.test(parent.operator);
    case 'MemberExpression':
    case 'ForOfStatement':
      return false;
    case 'SpreadElement':
      return parent.parent.type === 'ObjectExpression' && kind !== 'true';
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return true;
    case 'VariableDeclarator':
      if (parent.id.type !== 'Identifier') return false;
  }
  const variable = inferredVariable(context.sourceCode, node);
  if (variable) return usesAccept(context, variable, kind);
  const types = getTypeServices(context);
  const expected = types.contextualType(node);
  if (!expected && parent.type === 'ReturnStatement') return callsAccept(context, parent, kind);
  const accepting = [
    'any',
    'error',
    'unknown',
    'type-parameter',
    ...(kind === 'undefined' ? [kind, 'void'] : ['boolean']),
  ];
  return (
    !expected || alternatives(types.checker, expected).some(type => accepting.includes(types.checker.kindOf(type)))
  );
}

/** Follows an inferred result to the calls in this file. */
function callsAccept(context: AnalysisContext, exit: TSESTree.ReturnStatement, kind: Added): boolean {
  const fn = enclosingFunction(exit);
  const variable = fn?.type === 'FunctionDeclaration' && fn.id ? variableOf(context.sourceCode, fn.id) : undefined;
  if (!variable || followed.has(variable)) return true;
  followed.add(variable);
  try {
    return variable.references.every(
      ({ identifier, identifier: { parent } }) =>
        parent.type !== 'CallExpression' || parent.callee !== identifier || placeAccepts(context, parent, kind),
    );
  } finally {
    followed.delete(variable);
  }
}

/** Functions may return each other's results. */
const followed = new Set<TSESLint.Scope.Variable>();

function usesAccept(context: AnalysisContext, variable: TSESLint.Scope.Variable, kind: Added): boolean {
  const reads = variable.references.filter(use => use.isRead()).map(use => use.identifier);
  // A test for truth rules out any falsy value, whereas `=== null` does not.
  if (kind !== 'true' && reads.some(read => isTested(read) || read.parent.type === 'LogicalExpression')) return true;
  // Only later reads are followed, so that variables which copy each other form no circle.
  const declaredAt = variable.defs[0]?.node.range[1] ?? 0;
  return reads.every(read => read.range[0] < declaredAt || placeAccepts(context, read, kind));
}
