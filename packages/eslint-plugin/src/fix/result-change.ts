import type { TypeServices } from '@typeward/parser-services';
import { hasThenable, isAny, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, type FunctionNode } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { skipChain } from '../ast/wrappers';
import { expectedTypes, inferenceAround, isOpen, resultTypes } from '../contracts/expected-results';
import { slotsOfClassMember } from '../contracts/inherited-members';
import { everyUse, nodesNamed, type UseSearch } from './uses';

/** An edit that changes what a function returns, though not what awaiting that gives. */
export interface ResultChange {
  readonly sourceCode: TSESLint.SourceCode;
  readonly types: TypeServices;
  readonly fn: FunctionNode;
  /** Whether the new result is assignable to a return type. */
  readonly fits: (expected: Type) => boolean;
}

type Search = ResultChange & UseSearch;
type Member = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.Property | TSESTree.PropertyDefinition;

/** Whether all code that uses the function can be found, and will compile after the change. */
export function isHarmless(change: ResultChange): boolean {
  return toleratesFunction({ ...change, seen: new Set() }, change.fn);
}

/** @param node The function, or an expression that gives it. */
function toleratesFunction(search: Search, node: TSESTree.Node): boolean {
  return everyUse(search, node, use => {
    const { parent } = use;
    switch (parent?.type) {
      case 'CallExpression':
        return parent.callee === use ? toleratesResult(search, parent) : fitsContext(search, use);
      case 'AccessorProperty':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        return toleratesClassMember(search, parent, use);
      case 'Property':
        return fitsContext(search, use) || toleratesMember(search, parent, parent.parent);
      default:
        return fitsContext(search, use);
    }
  });
}

function isDiscarded({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'ExpressionStatement' || (parent?.type === 'UnaryExpression' && parent.operator === 'void');
}

function withChain(node: TSESTree.Node): TSESTree.Node {
  return node.parent && skipChain(node.parent) === node ? node.parent : node;
}

function toleratesResult({ fn }: Search, call: TSESTree.Node): boolean {
  const result = withChain(call);
  if (isDiscarded(result)) return true;
  const { parent } = result;
  if (fn.generator) return parent?.type === 'ForOfStatement' && parent.await;
  const isReturned = parent?.type === 'ReturnStatement' || parent?.type === 'ArrowFunctionExpression';
  return isReturned ? enclosingFunction(result)?.async === true : parent?.type === 'AwaitExpression';
}

function fitsSlot(search: Search, slot: Type): boolean {
  const { checker } = search.types;
  const takesAnything = (type: Type): boolean => isAny(checker, type) || checker.kindOf(type) === 'unknown';
  const fitsResult = (type: Type): boolean =>
    takesAnything(type) || checker.kindOf(type) === 'void' || search.fits(type);
  if (takesAnything(slot)) return true;
  // Every member of a union, because assignment narrows a variable to those that fit.
  const results = resultTypes(checker, slot);
  return results.length > 0 && results.every(fitsResult);
}

/** Whether the place of an expression has a type of its own, which the changed function still fits. */
function fitsContext(search: Search, node: TSESTree.Node): boolean {
  const { types } = search;
  const expected = expectedTypes(types, node);
  if (expected.length === 0 || passesTypeOn(types, node)) return false;
  const fitsExpected = (): boolean => expected.every(slot => fitsSlot(search, slot));
  const inference = inferenceAround(types, node);
  if (!inference) return fitsExpected();

  const { checker } = types;
  const results = inference.declared.flatMap(slot => resultTypes(checker, slot));
  if (inference.captures.length > 0 || results.length === 0) return false;
  // `T | PromiseLike<T>` infers the same `T` before and after. A bare `T` changes the type of the call.
  const isBare = (result: Type): boolean => isOpen(checker, result) && !hasThenable(checker, result);
  if (!results.some(isBare)) return fitsExpected();
  const isUnbounded = (result: Type): boolean => isBare(result) && checker.constraintOf(result) === undefined;
  return inference.call.arguments.length === 1 && isDiscarded(withChain(inference.call)) && results.every(isUnbounded);
}

/** Whether the expression's own type lives on, although something is expected of it. */
function passesTypeOn(types: TypeServices, node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ArrayExpression':
    case 'ConditionalExpression':
    case 'ObjectExpression':
    case 'Property':
    case 'SpreadElement':
      return passesTypeOn(types, parent);
    case 'AssignmentExpression':
      // A variable with neither a type nor an initial value takes the type of whatever it is given.
      return (
        !isDiscarded(parent) || (parent.left.type === 'Identifier' && isAny(types.checker, types.typeAt(parent.left)))
      );
    case 'LogicalExpression':
    case 'TSSatisfiesExpression':
      return true;
    case 'VariableDeclarator':
      return !parent.id.typeAnnotation;
    default:
      return false;
  }
}

function toleratesClassMember(
  search: Search,
  member: Exclude<Member, TSESTree.Property>,
  value: TSESTree.Node,
): boolean {
  // A JavaScript parser leaves the field out.
  if ((member.decorators as TSESTree.Decorator[] | undefined)?.length) return false;
  if (member.type !== 'MethodDefinition' && member.typeAnnotation) return fitsContext(search, value);
  return (
    slotsOfClassMember(search.types, member).every(type => fitsSlot(search, type)) &&
    toleratesMember(search, member, member.parent.parent)
  );
}

function nameOf({ types }: Search, member: Member): string | undefined {
  return staticKey(member) ?? types.checker.literalValue(types.typeAt(member.key))?.toString();
}

/** Any access by the member's name counts as a use of it. */
function toleratesMember(search: Search, member: Member, holder: TSESTree.Node): boolean {
  const name = nameOf(search, member);
  if (name === undefined) return staysInSight(search, holder);
  if (search.seen.has(member)) return true;
  search.seen.add(member);
  const isPrivate = name.startsWith('#') || (member.type !== 'Property' && member.accessibility === 'private');
  const toleratesMention = (mention: TSESTree.Node): boolean => {
    const { parent } = mention;
    if (parent?.type === 'MemberExpression' && parent.property === mention) {
      return toleratesFunction(search, withChain(parent));
    }
    return parent?.parent?.type !== 'ObjectPattern' && parent?.type !== 'TSLiteralType';
  };
  return nodesNamed(search.sourceCode, name).every(toleratesMention) && (isPrivate || staysInSight(search, holder));
}

/** Whether a class, its instances or an object are only ever asked for members by name, and so meet no other type. */
function staysInSight(search: Search, holder: TSESTree.Node): boolean {
  const isAccess = (use: TSESTree.Node): boolean => {
    const { parent } = use;
    if (parent?.type === 'NewExpression' && parent.callee === use) return everyUse(search, parent, isAccess);
    return parent?.type === 'MemberExpression' && parent.object === use && staticKey(parent) !== undefined;
  };
  const selves = nodesNamed(search.sourceCode, 'this', holder);
  return selves.every(isAccess) && everyUse(search, holder, isAccess);
}
