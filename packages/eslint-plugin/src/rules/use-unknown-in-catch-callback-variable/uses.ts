import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { isAny, parameterTypeAt, possibleCallSignatures, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import type { AnalysisContext } from '../../analysis-context';
import { contains } from '../../ast/descendants';

/** Whether a handler is sure to compile once this parameter is `unknown`, or `[unknown]` for a rest parameter. */
export function compilesAsUnknown(
  context: AnalysisContext,
  handler: FunctionNode,
  parameter: TSESTree.Parameter,
): boolean {
  const types = getTypeServices(context);
  const pattern = parameter.type === 'RestElement' ? parameter.argument : undefined;
  const isList = pattern?.type === 'Identifier';
  const takesOneName =
    pattern?.type === 'ArrayPattern' && pattern.elements.length === 1 && pattern.elements[0]?.type === 'Identifier';
  if (pattern && !isList && !takesOneName) return false;
  return context.sourceCode.getDeclaredVariables(handler).every(({ identifiers: [name], references }) => {
    if (!name || !contains(parameter, name)) return true;
    return references.every(({ identifier: use }) => {
      if (use === name) return true;
      if (isList) return acceptsUnknown(types, firstOf(use) ?? use, false);
      return acceptsUnknown(types, use, true) || isNarrowedAny(types, name, use);
    });
  });
}

/** `list[0]` or `...list`. */
function firstOf(list: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = list;
  if (parent?.type === 'SpreadElement') return parent;
  const isFirst =
    parent?.type === 'MemberExpression' && parent.property.type === 'Literal' && parent.property.value === 0;
  return isFirst ? parent : undefined;
}

/** Whatever narrows `any` narrows `unknown` to the same type. */
function isNarrowedAny({ checker, typeAt }: TypeServices, declaration: TSESTree.Node, use: TSESTree.Node): boolean {
  return isAny(checker, typeAt(declaration)) && !isAny(checker, typeAt(use));
}

function acceptsUnknown(types: TypeServices, use: TSESTree.Node, isAssignable: boolean): boolean {
  const { parent } = use;
  switch (parent?.type) {
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'SwitchStatement':
    case 'ThrowStatement':
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return true;
    case 'UnaryExpression':
      return ['!', 'typeof', 'void'].includes(parent.operator);
    case 'BinaryExpression':
      return /^[!=]==?$/.test(parent.operator) || (parent.operator === 'instanceof' && parent.left === use);
    case 'TemplateLiteral':
      return parent.parent.type !== 'TaggedTemplateExpression';
    case 'ConditionalExpression':
      return parent.test === use || acceptsUnknown(types, parent, false);
    case 'LogicalExpression':
      return acceptsUnknown(types, parent, false);
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== use && isUntypedArgument(types, parent, use);
    case 'AssignmentExpression':
      if (parent.operator !== '=') return false;
      if (parent.left === use) return isAssignable;
      return parent.parent.type === 'ExpressionStatement' && expectsUnknown(types, use);
    case 'ArrayExpression':
      return acceptsUnknown(types, parent, false);
    case 'Property':
      if (parent.value !== use || parent.parent.type !== 'ObjectExpression') return false;
      return expectsUnknown(types, use) || acceptsUnknown(types, parent.parent, false);
    case 'VariableDeclarator':
      return parent.id.typeAnnotation !== undefined && expectsUnknown(types, use);
    default:
      return false;
  }
}

/** An expected `any` proves nothing: it may have been inferred from the parameter itself. */
function expectsUnknown({ checker, contextualType }: TypeServices, use: TSESTree.Node): boolean {
  const expected = contextualType(use);
  return expected !== undefined && checker.kindOf(expected) === 'unknown';
}

/** Whether each overload declares `any` or `unknown` there, so that the call resolves as it did. */
function isUntypedArgument(
  { checker, typeAt }: TypeServices,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  argument: TSESTree.Node,
): boolean {
  const callee = typeAt(call.callee);
  if (isAny(checker, callee)) return true;
  const index = call.arguments.findIndex(node => node === argument || node.type === 'SpreadElement');
  if (call.arguments[index] !== argument) return false;
  const signatures =
    call.type === 'NewExpression' ? checker.constructSignatures(callee) : possibleCallSignatures(checker, callee);
  const parameters = signatures.flatMap(signature => parameterTypeAt(checker, signature, index) ?? []);
  const takesAnything = (type: Type): boolean => isAny(checker, type) || checker.kindOf(type) === 'unknown';
  return parameters.length > 0 && parameters.every(takesAnything);
}
