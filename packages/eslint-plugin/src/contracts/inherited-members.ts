import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, hasMembers, type Type, type TypeSymbol } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { signaturesCovering } from './index-keys';

/** A named member of a class, an interface, a type literal or an object literal. */
export type Member =
  | TSESTree.AccessorProperty
  | TSESTree.MethodDefinition
  | TSESTree.Property
  | TSESTree.PropertyDefinition
  | TSESTree.TSAbstractAccessorProperty
  | TSESTree.TSAbstractMethodDefinition
  | TSESTree.TSAbstractPropertyDefinition
  | TSESTree.TSMethodSignature
  | TSESTree.TSParameterProperty
  | TSESTree.TSPropertySignature;

export interface InheritedMember {
  /** The base class, the interface or the contextual type that has the member. */
  readonly owner: Type;
  readonly symbol: TypeSymbol;
  /** With the owner's type arguments filled in. */
  readonly type: Type;
}

type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

/**
 * What base classes, extended and implemented interfaces, or the contextual type of an object literal declare under a
 * member's key. Index signatures do not count. It asks for no type where the syntax shows that nothing is inherited.
 *
 * The contextual type of an argument of a generic call may have been inferred from that very literal.
 */
export function inheritedMembers(types: TypeServices, member: Member): InheritedMember[] {
  if (!isInheritable(member)) return [];
  return contractsOf(types, member).flatMap(owner => {
    const symbol = propertyNamedBy(types, owner, member);
    return symbol ? [{ owner, symbol, type: types.checker.typeOfSymbol(symbol) }] : [];
  });
}

/** The types that a member of a class must fit: those that it inherits, and those of the index signatures over it. */
export function slotsOfClassMember(
  types: TypeServices,
  member: TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
): Type[] {
  const key = keyOf(types, member);
  // The compiler also makes a signature up from computed keys, which binds nothing.
  const hasOwn = member.parent.body.some(({ type }) => type === 'TSIndexSignature');
  const own = hasOwn ? [(member.static ? staticTypeOf : instanceTypeOf)(types, member.parent.parent)] : [];
  const owners = [...own, ...contractsOf(types, member)];
  const signatures = key === undefined ? [] : owners.flatMap(owner => signaturesCovering(types.checker, owner, key));
  return [...inheritedMembers(types, member).map(({ type }) => type), ...signatures.map(({ value }) => value)];
}

/** The types that the holder of a member must fit: for a static member, that is the base class's constructor. */
export function contractsOf(types: TypeServices, member: Member | TSESTree.TSIndexSignature): Type[] {
  return declaredContracts(types, member).flatMap(contract =>
    alternatives(types.checker, contract).filter(type => hasMembers(types.checker, type)),
  );
}

/** The property of a type that has the same key as a member, however the key is spelled. */
export function propertyNamedBy(types: TypeServices, owner: Type, member: Member): TypeSymbol | undefined {
  const key = keyOf(types, member);
  if (key === undefined) return undefined;
  return typeof key === 'string' ? types.checker.property(owner, key) : types.checker.propertyForKey(owner, key);
}

/** A member's name, or the type of its computed key; `undefined` for a `#private` name. */
export function keyOf(types: TypeServices, member: Member): string | Type | undefined {
  if (member.type === 'TSParameterProperty') {
    const { parameter } = member;
    const name: TSESTree.Node = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    return name.type === 'Identifier' ? name.name : undefined;
  }
  const { key } = member;
  if (key.type === 'PrivateIdentifier') return undefined;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !member.computed ? key.name : types.typeAt(key);
}

/** The type of a class's instances, in terms of its own type parameters. */
export function instanceTypeOf(types: TypeServices, node: Class): Type {
  const type = types.typeAt(node);
  const symbol = classSymbolOf(types.checker, type);
  return symbol ? types.checker.declaredType(symbol) : type;
}

/** The type of a class's constructor, which holds its static members. */
export function staticTypeOf(types: TypeServices, node: Class): Type {
  const type = types.typeAt(node);
  const symbol = classSymbolOf(types.checker, type);
  return symbol ? types.checker.typeOfSymbol(symbol) : type;
}

/** The type of a mixin's class expression is its intersection with the generic base. */
function classSymbolOf(checker: Checker, type: Type): TypeSymbol | undefined {
  return checker.symbolOf(checker.membersOf(type)[0] ?? type);
}

function isInheritable(member: Member): boolean {
  if (member.type === 'TSParameterProperty') return true;
  return member.key.type !== 'PrivateIdentifier' && !('kind' in member && member.kind === 'constructor');
}

function declaredContracts(types: TypeServices, member: Member | TSESTree.TSIndexSignature): readonly Type[] {
  const holder: TSESTree.Node | undefined =
    member.type === 'TSParameterProperty' ? member.parent.parent.parent : member.parent;
  switch (holder?.type) {
    case 'ObjectExpression': {
      const expected = types.contextualType(holder);
      return expected ? [expected] : [];
    }
    case 'TSInterfaceBody':
      return holder.parent.extends.map(heritage => types.typeAt(heritage));
    case 'ClassBody':
      return classContracts(types, holder.parent, 'static' in member && member.static);
    default:
      return [];
  }
}

function classContracts(types: TypeServices, node: Class, isStatic: boolean): readonly Type[] {
  if (isStatic) return node.superClass ? [types.typeAt(node.superClass)] : [];
  const bases = node.superClass ? types.checker.baseTypes(instanceTypeOf(types, node)) : [];
  const declaration = types.nodeOf(node);
  return [...bases, ...(declaration ? types.checker.implementedTypes(declaration) : [])];
}
