/*
 * To compare the type of every value with its slot's makes the promise rules a third slower. So only those values are
 * compared for which the code gives a reason.
 */
import { getTypeServices } from '@typeward/parser-services';
import { mayReturnThenable } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { branchesOf } from '../../../ast/branches';
import { type FunctionNode, isFunction } from '../../../ast/functions';
import { returnedExpressions } from '../../../ast/returns';
import { isTypeWrapper, skipWrappers } from '../../../ast/wrappers';
import { perObject } from '../../../per-object';
import { followConstants, variableOf } from '../../../scopes/variables';
import { perCallee } from '../../../void-slots/declarations/callees';
import { isPrimitiveVariable } from '../../../void-slots/declarations/primitives';
import { holdsPromiseFunction } from '../../../void-slots/held-functions';
import type { Context } from '../options';
import { needsWaiting } from '../promise-values';

/**
 * The branches of a value that have a promise-returning function in them, and do not spell it out. The parts of a
 * literal have checks of their own, against the same slot unless a `satisfies` stands between.
 */
export function holdersIn(context: Context, value: TSESTree.Node): TSESTree.Node[] {
  const { parent } = value;
  const annotation = parent?.type === 'VariableDeclarator' ? parent.id.typeAnnotation?.typeAnnotation : undefined;
  if (annotation && isCallableSyntax(annotation) && value.type !== 'TSSatisfiesExpression') return [];
  const isAlwaysCompared = annotation !== undefined || parent?.type.includes('Spread');
  return branchesOf(value).filter(node => {
    if (!mayHide(context, node)) return false;
    if (!isAlwaysCompared && node.type !== 'TSSatisfiesExpression' && !showsHolder(context, node)) return false;
    const { checker, typeAt } = getTypeServices(context);
    return holdsPromiseFunction(checker, typeAt(node));
  });
}

function isCallableSyntax(type: TSESTree.TypeNode): boolean {
  if (type.type !== 'TSTypeLiteral') return type.type === 'TSFunctionType';
  return type.members.some(member => member.type === 'TSCallSignatureDeclaration');
}

function mayHide(context: Context, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'CallExpression':
      return !isFunction(node.callee);
    case 'AwaitExpression':
    case 'ChainExpression':
    case 'MemberExpression':
    case 'NewExpression':
    case 'TSSatisfiesExpression':
      return true;
    case 'Identifier':
      return !isPrimitiveVariable(context, node);
    default:
      return isTypeWrapper(node) && mayHide(context, node.expression);
  }
}

/** An end for `const a = f(a)`, and for chains that are too long for the stack. */
const MOST_CONSTANTS = 4;

const answersByDepth = perObject<TSESTree.Node, [], (boolean | undefined)[]>(() => []);

/**
 * Whether a value is made, through constants and generic calls, from something with a promise-returning function in it.
 *
 * @param depth How many constants have been followed.
 */
function showsHolder(context: Context, expression: TSESTree.Node, depth = 0): boolean {
  const node = followConstants(context.sourceCode, expression);
  if (node === skipWrappers(expression)) return showsInParts(context, node, depth);
  if (depth === MOST_CONSTANTS || isFunction(node)) return false;
  return (answersByDepth(node)[depth] ??= showsInParts(context, node, depth + 1));
}

function showsInParts(context: Context, node: TSESTree.Node, depth: number): boolean {
  const inParts = (parts: readonly (TSESTree.Node | null)[]): boolean =>
    parts.some(part => part && branchesOf(part).some(branch => isOrShowsFunction(context, branch, depth)));
  switch (node.type) {
    case 'ArrayExpression':
      return inParts(node.elements);
    case 'ObjectExpression':
      return node.properties.some(member => {
        if (member.type === 'SpreadElement') return showsHolder(context, member.argument, depth);
        return inParts([member.value]) || (isFunction(member.value) && needsWaiting(context, member.value));
      });
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return inParts(returnedExpressions(node));
    case 'AwaitExpression':
    case 'SpreadElement':
      return showsHolder(context, node.argument, depth);
    case 'CallExpression':
    case 'NewExpression':
      return (
        inParts(node.arguments) &&
        perCallee(context, node, 'is generic', [], overloads =>
          overloads.some(signature => getTypeServices(context).checker.arity(signature).typeParameters > 0),
        )
      );
    default:
      return askAboutName(context, node, holdsPromiseFunction);
  }
}

function returnsPromiseByName({ returnType }: FunctionNode): boolean {
  const type = returnType?.typeAnnotation;
  return type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'Promise';
}

function isOrShowsFunction(context: Context, expression: TSESTree.Node, depth: number): boolean {
  const node = followConstants(context.sourceCode, expression);
  const isOne = isFunction(node)
    ? node.async || returnsPromiseByName(node)
    : askAboutName(context, node, mayReturnThenable);
  return isOne || showsHolder(context, expression, depth);
}

/** The type of a name that the module imports or declares at its top takes no inference of the code around it. */
function askAboutName(context: Context, node: TSESTree.Node, test: typeof mayReturnThenable): boolean {
  const variable = node.type === 'Identifier' ? variableOf(context.sourceCode, node) : undefined;
  const name = variable?.scope.block.type === 'Program' ? variable.identifiers[0] : undefined;
  if (!name || isPrimitiveVariable(context, node)) return false;
  const { checker, typeAt } = getTypeServices(context);
  return test(checker, typeAt(name));
}
