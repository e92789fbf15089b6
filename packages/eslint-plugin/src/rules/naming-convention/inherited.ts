import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  hasMembers,
  listElements,
  parameterTypeAt,
  possibleCallSignatures,
  type Type,
  type TypeSymbol,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction } from '../../ast/functions';
import { inheritedMembers, type Member, propertyNamedBy } from '../../contracts/inherited-members';
import { chosenSignatures, offeredSignatures } from '../../generics/offered-signatures';
import type { Name } from './names';

/** From the type that is expected of an expression to those that are expected of a part of it. */
type Step = (type: Type) => readonly Type[];

interface Argument {
  readonly call: TSESTree.CallExpression | TSESTree.NewExpression;
  readonly index: number;
  /** The way from the argument down to the member's object literal. */
  readonly steps: readonly Step[];
}

/** Type arguments can be recursive. */
const MOST_NESTING = 3;

/** Whether a base class, an interface or the type that is expected of an object literal dictates a member's name. */
export function isInherited({ declaration }: Name, types: TypeServices): boolean {
  const member = declaration as Member;
  const inherited = inheritedMembers(types, member);
  if (inherited.length === 0) return false;
  // `Object.freeze({ my_key: 1 })` expects `my_key` only because its type argument was inferred from the literal.
  const argument = member.type === 'Property' ? argumentAround(member, types) : undefined;
  if (!argument || inherited.some(({ symbol }) => isDeclaredOutside(symbol, argument.call, types))) return true;
  return isExpectedBeforehand(member, argument, types);
}

/** Whether the member is known before the argument is: from the parameter, a constraint or the use of the result. */
function isExpectedBeforehand(member: Member, { call, index, steps }: Argument, types: TypeServices): boolean {
  const { checker } = types;
  const offered = offeredSignatures(types, call.callee, call.type === 'NewExpression' ? 'new' : 'call');
  return chosenSignatures(types, call, offered).some(signature => {
    if (checker.signatureTypeParameters(signature).length === 0) return true;
    const parameter = parameterTypeAt(checker, signature, index);
    const propertiesUnder = (fill: Step): TypeSymbol[] => {
      const shapesOf = (expected: readonly Type[]): Type[] =>
        expected
          .flatMap(type => unionMembers(checker, type).flatMap(fill))
          .flatMap(type => alternatives(checker, type))
          .filter(type => hasMembers(checker, type));
      const owners = steps.reduce(
        (shapes, step) => shapesOf(shapes.flatMap(step)),
        shapesOf(parameter ? [parameter] : []),
      );
      return owners.flatMap(owner => propertyNamedBy(types, owner, member) ?? []);
    };
    if (propertiesUnder(type => [type]).length > 0) return true;
    const wanted = types.contextualType(call);
    if (!wanted) return false;
    const result = checker.returnType(signature);
    return propertiesUnder(type => [type, ...counterparts(checker, type, result, wanted)]).some(property =>
      isDeclaredOutside(property, call, types),
    );
  });
}

function isDeclaredOutside(property: TypeSymbol, call: TSESTree.Node, types: TypeServices): boolean {
  const located = types.nodeOf(call);
  return !located || !types.checker.mayBeInferredAt(property, located);
}

/** What `wanted` has where `result` has a type parameter: `Row` for `U`, when `U[]` is to be a `Row[]`. */
function counterparts(checker: Checker, parameter: Type, result: Type, wanted: Type, depth = 0): Type[] {
  if (checker.kindOf(parameter) !== 'type-parameter' || depth > MOST_NESTING) return [];
  return unionMembers(checker, result).flatMap(part => {
    // `Readonly<T>` and `Awaited<T>` keep the keys of `T`.
    if (part === parameter || checker.aliasTypeArguments(part)[0] === parameter) return [wanted];
    return unionMembers(checker, wanted).flatMap(whole =>
      checker.typeArguments(part).flatMap((inner, position) => {
        const wantedInner = checker.typeArguments(whole)[position];
        return wantedInner ? counterparts(checker, parameter, inner, wantedInner, depth + 1) : [];
      }),
    );
  });
}

/** The argument that a member is a part of, if the call's type arguments are left to inference. */
function argumentAround(member: TSESTree.Property, types: TypeServices): Argument | undefined {
  const { checker } = types;
  const steps: Step[] = [];
  for (let node: TSESTree.Node | undefined = member.parent; node.parent;) {
    const parent: TSESTree.Node = node.parent;
    if (parent.type === 'CallExpression' || parent.type === 'NewExpression') {
      const index = (parent.arguments as TSESTree.Node[]).indexOf(node);
      return index < 0 || parent.typeArguments ? undefined : { call: parent, index, steps };
    }
    if (parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression') {
      const fn = enclosingFunction(node);
      if (!fn || fn.returnType) return undefined;
      steps.unshift(type =>
        possibleCallSignatures(checker, type).map(signature => {
          const result = checker.returnType(signature);
          return (fn.async && checker.awaitedType(result)) || result;
        }),
      );
      node = fn;
      continue;
    }
    if (node.type === 'Property') steps.unshift(intoMember(node, types));
    else if (parent.type === 'ArrayExpression') steps.unshift(type => listElements(checker, type) ?? []);
    else if (!passesContextDown(parent)) return undefined;
    node = parent;
  }
  return undefined;
}

function intoMember(member: TSESTree.Property, types: TypeServices): Step {
  return owner => {
    const property = propertyNamedBy(types, owner, member);
    return property ? [types.checker.typeOfSymbol(property)] : [];
  };
}

function passesContextDown(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion': {
      const type = node.typeAnnotation;
      return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
    }
    case 'AwaitExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'ObjectExpression':
    case 'Property':
    case 'SequenceExpression':
    case 'SpreadElement':
    case 'TSNonNullExpression':
      return true;
    default:
      return false;
  }
}
