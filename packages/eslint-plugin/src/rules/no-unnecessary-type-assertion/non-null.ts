import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, type Type, type TypeKind } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../ast/descendants';
import { isInvocation } from '../../generics/inference';
import { variableOf } from '../../scopes/variables';
import { isStillEvolving } from './cycles';
import { narrowsTarget } from './narrowing';
import { feedsInference } from './places';

const MAY_BE_ABSENT: readonly TypeKind[] = ['any', 'error', 'unknown', 'null', 'undefined', 'void'];

/** Why a `!` is needless, if it is. */
export function judgeNonNull(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSNonNullExpression,
): 'contextuallyUnnecessary' | 'unnecessaryAssertion' | undefined {
  const { parent, expression } = node;
  if (parent.type === 'AssignmentExpression' && parent.operator === '=')
    return parent.left === node ? 'contextuallyUnnecessary' : undefined;
  if (isStillEvolving(sourceCode, expression)) return undefined;
  const { checker } = types;
  const type = types.typeAt(expression);
  const absent = kindsIn(checker, type).filter(kind => MAY_BE_ABSENT.includes(kind));
  if (absent.length === 0) return mayBeUnassigned(types, sourceCode, expression) ? undefined : 'unnecessaryAssertion';

  const expected = isDeclaredPlace(node) ? types.contextualType(node) : undefined;
  if (!expected || absent.includes('error')) return undefined;
  const taken = kindsIn(checker, expected);
  if (!absent.every(kind => kind === 'any' || taken.includes(kind))) return undefined;
  const doesWork =
    narrowsTarget(types, sourceCode, node, type) ||
    (!checker.isAssignable(type, expected) && !feedsInference(types, node));
  return doesWork ? undefined : 'contextuallyUnnecessary';
}

/** A generic that nothing bounds may be anything. */
function kindsIn(checker: Checker, type: Type): TypeKind[] {
  return alternatives(checker, type).map(member => {
    const kind = checker.kindOf(member);
    return kind === 'type-parameter' || kind === 'deferred' ? 'unknown' : kind;
  });
}

/** An argument, an attribute, or the first value of something with an annotation. */
function isDeclaredPlace(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'VariableDeclarator':
      return parent.id.typeAnnotation !== undefined;
    case 'AssignmentPattern':
      return parent.left.typeAnnotation !== undefined;
    case 'PropertyDefinition':
      return parent.typeAnnotation !== undefined;
    case 'ChainExpression':
      return isDeclaredPlace(parent);
    case 'JSXExpressionContainer':
      return true;
    default:
      return parent !== undefined && isInvocation(parent);
  }
}

/** A `!` also silences "used before being assigned", which no type shows. */
function mayBeUnassigned(types: TypeServices, sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const declarator = node.type === 'Identifier' ? variableOf(sourceCode, node)?.defs[0]?.node : undefined;
  if (declarator?.type !== 'VariableDeclarator' || !types.checker.hasFlag('strictNullChecks')) return false;
  const { parent: declaration, id, init, definite } = declarator;
  if (declaration.kind === 'var' && !contains(declaration.parent, node)) return true;
  const annotation = id.typeAnnotation?.typeAnnotation;
  return !init && !definite && !declaration.declare && !!annotation && types.typeAt(annotation) === types.typeAt(node);
}
