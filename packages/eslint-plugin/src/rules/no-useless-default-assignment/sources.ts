/* What a parameter or a part of a pattern is given, before its default is applied. */
import type { TypeServices } from '@typeward/parser-services';
import { alternatives, fixedParameterCount, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction, methodOf } from '../../ast/functions';
import { staticKey } from '../../ast/static-keys';

/** The types that a place is given; `undefined` if they are unknown, or if it may be given nothing. */
type Given = readonly Type[] | undefined;

function fromEach<Item>(items: readonly Item[] | undefined, read: (item: Item) => Type | undefined): Given {
  const found = items?.map(read);
  return found?.length && found.every(type => type !== undefined) ? found : undefined;
}

/** What the signatures that a function literal must fit pass for one of its parameters. */
export function givenToParameter(types: TypeServices, fn: FunctionNode, parameter: TSESTree.Node): Given {
  const [first] = fn.params;
  if (fn.type === 'FunctionDeclaration' || methodOf(fn) || (first?.type === 'Identifier' && first.name === 'this'))
    return undefined;
  const { checker } = types;
  const expected = types.contextualType(fn);
  if (!expected) return undefined;
  const index = fn.params.findIndex(candidate => candidate === parameter);
  const own = types.signatureOf(fn);
  return fromEach(checker.callSignatures(expected), signature => {
    // An expected type may have been inferred from this very function.
    if (own && checker.isSameOverload(signature, own)) return undefined;
    const required = Math.min(checker.requiredParameterCount(signature), fixedParameterCount(checker, signature));
    const type = index < required ? checker.parameterType(signature, index) : undefined;
    return type && checker.kindOf(type) !== 'type-parameter' ? type : undefined;
  });
}

function branchesOf(node: TSESTree.Node): TSESTree.Node[] {
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(branchesOf) : [node];
}

function givenToPattern(types: TypeServices, pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern): Given {
  const { parent, typeAnnotation } = pattern;
  const written = typeAnnotation ? [types.typeAt(typeAnnotation.typeAnnotation)] : [];
  if (parent.type === 'VariableDeclarator') return parent.init ? [...written, types.typeAt(parent.init)] : undefined;
  const place = parent.type === 'AssignmentPattern' ? parent : pattern;
  const fn = place.parent;
  if (!isFunction(fn)) return givenToPart(types, place, place === pattern);
  if (typeAnnotation) return written;
  return place === pattern ? [types.typeAt(pattern)] : givenToParameter(types, fn, place);
}

/** @param trustsArrays Whether an element of an array counts as there: without it, taking it apart would throw. */
export function givenToPart(types: TypeServices, part: TSESTree.Node, trustsArrays = false): Given {
  const { parent } = part;
  const pattern = parent?.type === 'Property' ? parent.parent : parent;
  if (pattern?.type !== 'ArrayPattern' && pattern?.type !== 'ObjectPattern') return undefined;
  const { checker } = types;
  const holders = givenToPattern(types, pattern);
  if (pattern.type === 'ArrayPattern') {
    const index = pattern.elements.findIndex(element => element === part);
    return fromEach(holders, type => {
      if (trustsArrays && checker.isArray(type)) return checker.typeArguments(type)[0];
      const elements = checker.tupleElements(type)?.slice(0, index + 1);
      return elements?.every(({ kind }) => kind === 'required') ? elements[index]?.type : undefined;
    });
  }
  const key =
    parent?.type === 'Property' && (!parent.computed || parent.key.type !== 'Identifier')
      ? staticKey(parent)
      : undefined;
  if (key === undefined) return undefined;
  // A pattern with a default makes that property optional in the type of a literal, so the literal itself is read.
  const init = pattern.parent.type === 'VariableDeclarator' && !pattern.typeAnnotation ? pattern.parent.init : null;
  const literals = init ? branchesOf(init) : [];
  if (literals.length > 0 && literals.every(node => node.type === 'ObjectExpression')) {
    return fromEach(literals, ({ properties }) => {
      const last = properties.findLast(member => member.type !== 'Property' || (staticKey(member) ?? key) === key);
      if (last?.type === 'SpreadElement') return requiredProperty(types, types.typeAt(last.argument), key);
      return last?.kind === 'init' && staticKey(last) === key ? types.typeAt(last.value) : undefined;
    });
  }
  return fromEach(
    holders?.flatMap(type => alternatives(checker, type)),
    type => requiredProperty(types, type, key),
  );
}

function requiredProperty({ checker }: TypeServices, holder: Type, key: string): Type | undefined {
  const property = checker.property(checker.apparentType(holder), key);
  return property && !checker.symbolIs(property, 'optional') ? checker.typeOfSymbol(property) : undefined;
}
