import type { TypeServices } from '@typeward/parser-services';
import { isAny, isNullish, type Type, type TypeSymbol } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type Assertion, isAssertion, isConstAssertion } from '../../assertions/syntax';
import { isFunction } from '../../ast/functions';
import { dependsOnContext, hasLiteralMember, hasUntypedParameter, isWidening } from '../../generics/inference';
import { coversOthers } from './covering';
import { breaksCycle, isStillEvolving } from './cycles';
import { narrowsTarget } from './narrowing';
import {
  argumentPlace,
  feedsInference,
  hasExcessProperty,
  hasGenericOverload,
  isBoundPlace,
  isInGenericCall,
  mayDiscriminate,
  picksOverload,
  widensLeftSide,
} from './places';
import { containsAny, isSameType, lacksGenerics } from './same-type';

export type MessageId = 'contextuallyInferredTypeArguments' | 'contextuallyUnnecessary' | 'unnecessaryAssertion';

export interface Verdict {
  readonly messageId: MessageId;
  /** What is left without the assertion, or without the chain of assertions that it ends. */
  readonly operand: TSESTree.Expression;
}

/** An assertion, with the operand that would take its place. */
interface Removal {
  readonly types: TypeServices;
  readonly sourceCode: TSESLint.SourceCode;
  readonly node: Assertion;
  readonly operand: TSESTree.Expression;
}

/** A value that is written out, whose type is its own although another may look the same. */
const WRITTEN_VALUES = /^(?:Literal|TemplateLiteral|JSX\w+|(?:Array|Object|Class|Function|ArrowFunction)Expression)$/;

/** Why an assertion is needless, if it is. */
export function judgeAssertion(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  node: Assertion,
  checksConst: boolean,
): Verdict | undefined {
  const { checker } = types;
  const single: Removal = { types, sourceCode, node, operand: node.expression };
  if (isConstAssertion(node)) {
    const isNeedless =
      checksConst &&
      keepsLiterals(node) &&
      checker.literalValue(types.typeAt(node)) !== undefined &&
      changesNothing(single);
    return isNeedless ? { messageId: 'unnecessaryAssertion', operand: node.expression } : undefined;
  }
  if (changesNothing(single)) return unchanged(single);
  if (isTakenAsItIs(single)) return { messageId: 'contextuallyUnnecessary', operand: node.expression };

  let operand = node.expression;
  while (isAssertion(operand) && !isConstAssertion(operand)) operand = operand.expression;
  if (operand === node.expression) return undefined;
  const chain = { ...single, operand };
  if (changesNothing(chain)) return unchanged(chain);
  const isDetour = ['any', 'unknown'].includes(checker.kindOf(types.typeAt(node.expression)));
  return isDetour && isTakenAsItIs(chain) ? { messageId: 'contextuallyUnnecessary', operand } : undefined;
}

function unchanged(removal: Removal): Verdict | undefined {
  const { types, sourceCode, node, operand } = removal;
  if (dependsOnContext(types, operand) && givesContext(removal)) return undefined;
  if (bringsOutConstraint(types, node, operand)) return undefined;
  const expected = operand.type === 'ObjectExpression' ? types.contextualType(node) : undefined;
  if (expected && hasExcessProperty(types.checker, operand, expected)) return undefined;
  let call: TSESTree.Node = operand;
  while (call.type === 'AwaitExpression' || call.type === 'ChainExpression' || call.type === 'TSNonNullExpression')
    call = call.type === 'AwaitExpression' ? call.argument : call.expression;
  if (operand === node.expression && call.type === 'CallExpression' && hasGenericOverload(types, call))
    return { messageId: 'contextuallyInferredTypeArguments', operand };
  if (breaksCycle(types, sourceCode, node) || isStillEvolving(sourceCode, operand)) return undefined;
  return { messageId: 'unnecessaryAssertion', operand };
}

/** Whether an assertion tells its operand anything that the place would not. */
function givesContext({ types, node, operand }: Removal): boolean {
  const { checker } = types;
  const { parent } = operand;
  if (parent !== node && ['any', 'unknown'].includes(checker.kindOf(types.typeAt(parent)))) return false;
  const expected = types.contextualType(node);
  const isRepeated = !!expected && checker.withoutNullish(expected) === checker.withoutNullish(types.typeAt(parent));
  return !isRepeated || !isBoundPlace(node) || feedsInference(types, node);
}

/** Where a plain type is expected, a generic variable counts as its narrowed constraint. Elsewhere it stays generic. */
function bringsOutConstraint(types: TypeServices, { parent }: Assertion, operand: TSESTree.Node): boolean {
  const isVariable =
    parent.type === 'VariableDeclarator' && parent.parent.kind !== 'const' && !parent.id.typeAnnotation;
  if (operand.type !== 'Identifier' || !(isVariable || /^(?:SpreadElement|ForOfStatement)$/.test(parent.type)))
    return false;
  const { checker } = types;
  const isGeneric = (type: Type): boolean =>
    [type, ...checker.membersOf(type)].some(one => checker.kindOf(one) === 'type-parameter');
  const symbol = types.symbolAt(operand);
  return !!symbol && isGeneric(checker.typeOfSymbol(symbol)) && !isGeneric(types.typeAt(operand));
}

function changesNothing({ types, node, operand }: Removal): boolean {
  const { checker } = types;
  const [bare, asserted] = [types.typeAt(operand), types.typeAt(node)];
  if (checker.kindOf(asserted) === 'error') return false;
  if (!keepsLiterals(node)) {
    if (operand === node.expression && checker.literalValue(asserted) !== undefined) return false;
    if (hasLiteralMember(checker, asserted) && isWidening(types, operand) && !expectsLiterals(types, node))
      return false;
  }
  if (bare === asserted) return true;
  const isLiteral = (member: TypeSymbol): boolean => checker.literalValue(checker.typeOfSymbol(member)) !== undefined;
  if (
    operand.type === 'ObjectExpression'
      ? operand.properties.length === 0 || checker.properties(bare).some(isLiteral)
      : operand === node.expression && WRITTEN_VALUES.test(operand.type)
  )
    return false;
  return isSameType(checker, bare, asserted);
}

/** A constant and a readonly field keep the literal type of their value. */
function keepsLiterals({ parent }: Assertion): boolean {
  if (parent.type === 'PropertyDefinition') return parent.readonly;
  return parent.type === 'VariableDeclarator' && parent.parent.kind === 'const';
}

/** Whether a literal's type does not widen in a place, or widens without anything depending on it. */
function expectsLiterals(types: TypeServices, node: Assertion): boolean {
  if (types.contextualType(node)) return !feedsInference(types, node);
  return !/^(?:VariableDeclarator|Property(?:Definition)?|Array\w+|ReturnStatement|ArrowFunctionExpression|AssignmentPattern|(?:Conditional|Logical)Expression)$/.test(
    node.parent.type,
  );
}

/** Whether the place of an assertion takes the operand without it, and nothing else comes of its type. */
function isTakenAsItIs(removal: Removal): boolean {
  const { types, sourceCode, node, operand } = removal;
  const { checker } = types;
  if (operand.type === 'ArrayExpression') return false;
  const expected = types.contextualType(node);
  if (!expected || !isBoundPlace(node)) return false;
  const bare = types.typeAt(operand);
  if (
    !fits(removal, bare, expected) ||
    mayDiscriminate(types, node, bare, expected) ||
    picksOverload(types, node, bare) ||
    coversOthers(types, sourceCode, node, expected)
  )
    return false;
  const isPlainArgument = !WRITTEN_VALUES.test(operand.type) && node.parent.type !== 'Property';
  return !(
    (isPlainArgument && isInGenericCall(types, node)) ||
    feedsInference(types, node) ||
    widensLeftSide(types, node, expected) ||
    hasExcessProperty(checker, operand, expected) ||
    needsAssertedContext(removal, expected) ||
    narrowsTarget(types, sourceCode, node, bare) ||
    (operand.type === 'ObjectExpression' && lacksGenerics(checker, bare, expected))
  );
}

function fits({ types, node, operand }: Removal, bare: Type, expected: Type): boolean {
  const { checker } = types;
  const asserted = types.typeAt(node);
  if (operand === node.expression) {
    if (containsAny(checker, bare)) return false;
    const takesAny = isAny(checker, expected) && argumentPlace(node) !== undefined && !containsAny(checker, asserted);
    if (containsAny(checker, expected) && !takesAny) return false;
    const isAbsent = (operand.type === 'Literal' || operand.type === 'Identifier') && isNullish(checker, bare);
    if (isAbsent && checker.kindOf(asserted) === 'union') return false;
  }
  return checker.isAssignable(bare, expected);
}

/** Whether the operand takes something from the asserted type that the place would not give it. */
function needsAssertedContext({ types, node, operand }: Removal, expected: Type): boolean {
  const { checker } = types;
  if (isSameType(checker, checker.withoutNullish(expected), checker.withoutNullish(types.typeAt(node)))) return false;
  const needs = (part: TSESTree.Node): boolean => {
    if (isFunction(part)) return hasUntypedParameter(part);
    if (part.type === 'ObjectExpression')
      return part.properties.some(one => one.type === 'Property' && needs(one.value));
    return dependsOnContext(types, part);
  };
  return needs(operand);
}
