import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { descendantsOf } from '../ast/descendants';
import { isFunction } from '../ast/functions';
import { valuesGivenTo } from '../scopes/given-values';
import { isTypeUse, usedDeclarations, usedTypeName, writtenConstituents } from '../scopes/type-names';
import { isGlobal, variableOf } from '../scopes/variables';

/**
 * The object types that this file uses where a dictionary is expected. `{ a: string }` fits `Record<string, string>`
 * only as long as it is no interface, since an interface may gain members elsewhere.
 */
export function typesUsedAsDictionaries(sourceCode: TSESLint.SourceCode): ReadonlySet<TSESTree.Node> {
  const given = descendantsOf(sourceCode, sourceCode.ast).flatMap(node => typesGivenToDictionary(sourceCode, node));

  const found = new Set<TSESTree.Node>();
  const queue = new Set(given);
  for (const type of queue) {
    for (const part of writtenConstituents(sourceCode, type)) {
      found.add(part);
      if (part.type === 'TSArrayType') queue.add(part.elementType);
      if (isTypeUse(part)) for (const argument of part.typeArguments?.params ?? []) queue.add(argument);
    }
  }
  return found;
}

function typesGivenToDictionary(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Node[] {
  const wants = (type: TSESTree.Node | undefined): boolean => type !== undefined && wantsDictionary(sourceCode, type);
  const typesOf = (values: TSESTree.Node[]): TSESTree.Node[] => values.flatMap(value => typeOf(sourceCode, value));
  switch (node.type) {
    case 'TSTypeAnnotation':
      return wants(node.typeAnnotation) ? typesOf(valuesGivenTo(sourceCode, node)) : [];
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return wants(node.typeAnnotation) ? typesOf([node.expression]) : [];
    case 'NewExpression':
      return ['Headers', 'URLSearchParams'].some(name => isGlobal(sourceCode, node.callee, name))
        ? typesOf(node.arguments)
        : [];
    case 'TSConditionalType':
      return wants(node.extendsType) ? [node.checkType] : [];
    case 'TSTypeParameter':
      return node.default && wants(node.constraint) ? [node.default] : [];
    case 'TSTypeParameterInstantiation': {
      const parameters = typeParametersFor(sourceCode, node.parent);
      if (parameters.length === 0 && 'superClass' in node.parent) return eventMapsIn(sourceCode, node.params);
      return node.params.filter((_, index) => wants(parameters[index]?.constraint));
    }
    default:
      return [];
  }
}

/** An emitter from another file is likely to want a dictionary of listeners, or of their arguments. */
function eventMapsIn(sourceCode: TSESLint.SourceCode, types: readonly TSESTree.Node[]): TSESTree.Node[] {
  const isEvent = (member: TSESTree.TypeElement): boolean =>
    member.type === 'TSPropertySignature'
      ? /^TS(?:Function|Tuple)Type$/.test(member.typeAnnotation?.typeAnnotation.type ?? '')
      : member.type === 'TSMethodSignature';
  return types
    .map(type => {
      const [declaration] = usedDeclarations(sourceCode, type);
      return (declaration?.type === 'TSTypeParameter' ? declaration.constraint : undefined) ?? type;
    })
    .flatMap(type => writtenConstituents(sourceCode, type))
    .filter(part => part.type === 'TSTypeLiteral' && part.members.length > 0 && part.members.every(isEvent));
}

function typeParametersFor(sourceCode: TSESLint.SourceCode, user: TSESTree.Node): TSESTree.TSTypeParameter[] {
  const name = 'callee' in user ? user.callee : 'superClass' in user ? user.superClass : undefined;
  const [generic] = name ? declarationsOfValue(sourceCode, name) : usedDeclarations(sourceCode, user);
  return (generic && 'typeParameters' in generic ? generic.typeParameters?.params : undefined) ?? [];
}

function declarationsOfValue(sourceCode: TSESLint.SourceCode, name: TSESTree.Node): TSESTree.Node[] {
  const definitions = name.type === 'Identifier' ? (variableOf(sourceCode, name)?.defs ?? []) : [];
  return definitions.map(({ node }) => (node.type === 'VariableDeclarator' ? (node.init ?? node) : node));
}

/** An index signature of `any` takes an interface too. */
function wantsDictionary(sourceCode: TSESLint.SourceCode, type: TSESTree.Node, depth = 0): boolean {
  const isStrict = (value: TSESTree.Node | undefined): boolean => value?.type !== 'TSAnyKeyword';
  const wants = (inner: TSESTree.Node | undefined): boolean =>
    inner !== undefined && depth < 3 && wantsDictionary(sourceCode, inner, depth + 1);
  const hasSignature = (members: TSESTree.TypeElement[]): boolean =>
    members.some(member => member.type === 'TSIndexSignature' && isStrict(member.typeAnnotation?.typeAnnotation));
  return writtenConstituents(sourceCode, type).some(part => {
    if (part.type === 'TSTypeLiteral') return hasSignature(part.members);
    if (part.type === 'TSArrayType') return wants(part.elementType);
    if (!isTypeUse(part)) return false;
    const [declaration] = usedDeclarations(sourceCode, part);
    if (declaration?.type === 'TSInterfaceDeclaration') return hasSignature(declaration.body.body);
    if (declaration?.type === 'TSTypeParameter') return wants(declaration.constraint);
    const [first, second] = part.typeArguments?.params ?? [];
    if (usedTypeName(part) !== 'Record') return wants(first);
    const isOpen = first?.type === 'TSStringKeyword' || (first !== undefined && usedTypeName(first) === 'PropertyKey');
    return isOpen && isStrict(second);
  });
}

/** The type that is written for a value, if any. */
function typeOf(sourceCode: TSESLint.SourceCode, value: TSESTree.Node, depth = 0): TSESTree.Node[] {
  const typesOf = (...values: (TSESTree.Node | null)[]): TSESTree.Node[] =>
    values.flatMap(inner => (inner && depth < 4 ? typeOf(sourceCode, inner, depth + 1) : []));
  switch (value.type) {
    case 'Identifier':
      return (variableOf(sourceCode, value)?.identifiers ?? []).flatMap(({ typeAnnotation, parent }) => {
        if (typeAnnotation) return [typeAnnotation.typeAnnotation];
        return parent.type === 'VariableDeclarator' ? typesOf(parent.init) : [];
      });
    case 'CallExpression':
      return declarationsOfValue(sourceCode, value.callee).flatMap(fn =>
        isFunction(fn) || fn.type === 'TSDeclareFunction' ? (fn.returnType?.typeAnnotation ?? []) : [],
      );
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return [value.typeAnnotation];
    case 'ArrayExpression':
      return typesOf(...value.elements);
    case 'AwaitExpression':
      return typesOf(value.argument);
    case 'ConditionalExpression':
      return typesOf(value.consequent, value.alternate);
    case 'LogicalExpression':
      return typesOf(value.left, value.right);
    default:
      return [];
  }
}
