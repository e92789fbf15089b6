import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, parameterTypeAt, type Signature, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import { returnedExpressions } from '../ast/returns';
import { mentions } from './type-parameter-uses';

export type Invocation = TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

export function isInvocation(node: TSESTree.Node): node is Invocation {
  return node.type === 'CallExpression' || node.type === 'NewExpression' || node.type === 'TaggedTemplateExpression';
}

/** What is passed, by the position of the parameter. A tagged template passes its texts first. */
export function argumentsOf(call: Invocation): readonly TSESTree.Node[] {
  return call.type === 'TaggedTemplateExpression' ? [call.quasi, ...call.quasi.expressions] : call.arguments;
}

/** The generic overload whose type arguments a call infers, if it does. */
export function inferringSignature(
  types: TypeServices,
  call: Invocation | TSESTree.JSXOpeningElement,
): Signature | undefined {
  const resolved = call.typeArguments ? undefined : types.resolvedSignature(call);
  return resolved && types.checker.genericSignature(resolved);
}

/** Whether the type of an expression may change with the type that its place expects. */
export function dependsOnContext(types: TypeServices, node: TSESTree.Node | null): boolean {
  const depends = (part: TSESTree.Node | null): boolean => dependsOnContext(types, part);
  if (!node) return false;
  if (isFunction(node))
    return hasUntypedParameter(node) || (!node.returnType && returnedExpressions(node).some(depends));
  if (node.type === 'CallExpression' && isFunction(node.callee) && !node.callee.returnType) {
    // What is expected of the call is expected of the results, and turns `void` into `undefined`.
    if (types.checker.kindOf(types.typeAt(node)) === 'undefined') return true;
    if (returnedExpressions(node.callee).some(depends)) return true;
  }
  if (isInvocation(node)) return infersFromResult(types, node);
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties.some(
        member => member.type === 'Property' && (depends(member.value) || keepsLiteral(types, member.value)),
      );
    case 'ArrayExpression':
      return (
        types.checker.tupleElements(types.typeAt(node)) !== undefined ||
        node.elements.some(element => depends(element) || (element !== null && keepsLiteral(types, element)))
      );
    case 'ConditionalExpression':
      return depends(node.consequent) || depends(node.alternate);
    case 'LogicalExpression':
      return depends(node.left) || depends(node.right);
    case 'SequenceExpression':
      return depends(node.expressions.at(-1) ?? null);
    case 'AwaitExpression':
      return depends(node.argument);
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return depends(node.expression);
    case 'TemplateLiteral':
      return node.expressions.length > 0 && types.typeAt(node) !== types.checker.keywordType('string');
    default:
      return false;
  }
}

export function hasUntypedParameter({ params }: { readonly params: readonly TSESTree.Parameter[] }): boolean {
  return params.some(parameter => {
    const binding = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    return binding.type !== 'TSParameterProperty' && !binding.typeAnnotation;
  });
}

/** Whether an expression is written as a literal, whose type widens in a mutable place unless a literal is expected. */
export function isWidening(types: TypeServices, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ConditionalExpression':
      return isWidening(types, node.consequent) || isWidening(types, node.alternate);
    case 'LogicalExpression':
      return isWidening(types, node.left) || isWidening(types, node.right);
    case 'Literal':
    case 'TemplateLiteral':
    case 'UnaryExpression':
      return types.checker.literalValue(types.typeAt(node)) !== undefined;
    case 'Identifier':
    case 'MemberExpression': {
      // A constant or an enum member. One that was narrowed to a literal is declared with another type.
      const type = types.typeAt(node);
      if (types.checker.literalValue(type) === undefined) return false;
      const symbol = types.symbolAt(node.type === 'Identifier' ? node : node.property);
      return !!symbol && types.checker.literalValue(types.checker.typeOfSymbol(symbol)) !== undefined;
    }
    default:
      return false;
  }
}

function keepsLiteral(types: TypeServices, node: TSESTree.Node): boolean {
  const expected = isWidening(types, node) ? types.contextualType(node) : undefined;
  return expected !== undefined && hasLiteralMember(types.checker, expected);
}

/** Whether widening would change a type. `boolean` is made of literals, and stays. */
export function hasLiteralMember(checker: Checker, type: Type): boolean {
  const values = alternatives(checker, type).map(member => checker.literalValue(member));
  const isBoolean = values.includes(true) && values.includes(false);
  return values.some(value => value !== undefined && !(isBoolean && typeof value === 'boolean'));
}

/** Whether a call takes a type argument from what is expected of its result, rather than from its arguments alone. */
function infersFromResult(types: TypeServices, call: Invocation): boolean {
  const { checker } = types;
  const signature = inferringSignature(types, call);
  if (!signature) return false;
  const isOpen = (argument: TSESTree.Node): boolean => {
    if (!isFunction(argument)) return dependsOnContext(types, argument) || keepsLiteral(types, argument);
    return !argument.returnType && returnedExpressions(argument).some(isOpen);
  };
  return checker.signatureTypeParameters(signature).some(parameter => {
    if (!mentions(checker, checker.returnType(signature), parameter)) return false;
    const sources = argumentsOf(call).filter((_, index) =>
      mentions(checker, parameterTypeAt(checker, signature, index), parameter),
    );
    if (sources.length === 0) return !isExpectedByDefault(types, call, parameter);
    return sources.some(source => {
      if (isBoundByPrimitives(checker, parameter) && isWidening(types, source)) return false;
      return isOpen(source) || (source.type === 'ArrayExpression' && source.elements.length === 0);
    });
  });
}

/** Such a type parameter keeps the literal that it is given, whatever is expected of the call. */
function isBoundByPrimitives(checker: Checker, parameter: Type): boolean {
  const bound = checker.constraintOf(parameter);
  return (
    !!bound && alternatives(checker, bound).some(one => /^(?:string|number|bigint|boolean)$/.test(checker.kindOf(one)))
  );
}

function isExpectedByDefault(types: TypeServices, call: Invocation, parameter: Type): boolean {
  const fallback = types.checker.writtenDefault(parameter);
  return fallback !== undefined && fallback === types.checker.withoutNullish(types.typeAt(call));
}
