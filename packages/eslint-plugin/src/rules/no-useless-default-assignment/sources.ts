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

function keyOf({ parent }: TSESTree.Node): string | undefined {
  const isStatic = parent?.type === 'Property' && (!parent.computed || parent.key.type !== 'Identifier');
  return isStatic ? staticKey(parent) : undefined;
}

/** The last member of a literal that can set a key. */
function memberFor({ properties }: TSESTree.ObjectExpression, key: string): TSESTree.ObjectLiteralElement | undefined {
  return properties.findLast(member => member.type !== 'Property' || (staticKey(member) ?? key) === key);
}

/** What a literal has in the place of one part of a pattern, if that is written out. */
function writtenIn(literal: TSESTree.Node, part: TSESTree.Node): TSESTree.Node | undefined {
  if (literal.type === 'ArrayExpression' && part.parent?.type === 'ArrayPattern') {
    const index = part.parent.elements.findIndex(element => element === part);
    const isShifted = literal.elements.slice(0, index + 1).some(element => element?.type === 'SpreadElement');
    return isShifted ? undefined : (literal.elements[index] ?? undefined);
  }
  const key = keyOf(part);
  const member = key !== undefined && literal.type === 'ObjectExpression' ? memberFor(literal, key) : undefined;
  return member?.type === 'Property' && member.kind === 'init' && staticKey(member) === key ? member.value : undefined;
}

/** The expressions that a pattern takes apart, followed through the literals that it is initialised with. */
function expressionsFor(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern): TSESTree.Node[] {
  const { parent } = pattern;
  if (parent.type === 'VariableDeclarator')
    return parent.init && !pattern.typeAnnotation ? branchesOf(parent.init) : [];
  const part = parent.type === 'AssignmentPattern' ? parent : pattern;
  const outer = part.parent.type === 'Property' ? part.parent.parent : part.parent;
  if (outer.type !== 'ArrayPattern' && outer.type !== 'ObjectPattern') return [];
  const found = expressionsFor(outer).map(literal => writtenIn(literal, part));
  return found.every(node => node !== undefined) ? found.flatMap(branchesOf) : [];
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
  const key = keyOf(part);
  if (key === undefined) return undefined;
  // A pattern with a default makes that property optional in the type of a literal, so the literal itself is read.
  const literals = expressionsFor(pattern);
  if (literals.length > 0 && literals.every(node => node.type === 'ObjectExpression')) {
    return fromEach(literals, literal => {
      const last = memberFor(literal, key);
      if (last?.type === 'SpreadElement') return requiredProperty(types, types.typeAt(last.argument), key);
      const value = writtenIn(literal, part);
      return value && types.typeAt(value);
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
