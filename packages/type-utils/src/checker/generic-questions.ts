import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { CompilerNode, Signature, Type, TypeSymbol } from './handles';

/** Type parameters, and the arguments that fill them. */
export interface GenericQuestions {
  /** The arguments of a generic class, interface, array or tuple, perhaps followed by its `this` type. */
  typeArguments(type: Type): readonly Type[];
  /** The arguments of the alias that `aliasOf` gives. */
  aliasTypeArguments(type: Type): readonly Type[];
  signatureTypeParameters(signature: Signature): readonly Type[];
  /** The type parameters that a class, interface or type alias lists after its name. */
  declaredTypeParameters(symbol: TypeSymbol): readonly Type[];
  /** The class, interface or tuple that a type is an instance of. Its `typeArguments` are its own parameters. */
  genericOf(type: Type): Type | undefined;
  /** `B` and `[T]` for `type A<T> = B<T>`, whose declared type no longer shows that it came from `B`. */
  aliasedReference(alias: TypeSymbol): { readonly generic: TypeSymbol; readonly filled: readonly Type[] } | undefined;
  /** The parts of an unresolved conditional type. The branches are as written, with no argument filled in. */
  conditionalParts(
    type: Type,
  ): { readonly checked: Type; readonly against: Type; readonly branches: readonly Type[] } | undefined;
  /**
   * What a type is computed from: `T` and `K` for `T[K]`, `T` for `keyof T` and `NoInfer<T>`; as written, the keys and
   * value of a mapped type, and the constraint and default of a type parameter.
   */
  operandsOf(type: Type): readonly Type[];
  /** The keys of a mapped type, with its type arguments filled in, and its value if the keys are not known yet. */
  mappedParts(type: Type): { readonly keys: Type; readonly value: Type | undefined } | undefined;
  /** `T` for a signature that returns `value is T`. */
  predicateType(signature: Signature): Type | undefined;
  /** The return type as it is declared, before the type arguments of a call or of the owner are filled in. */
  declaredReturnType(signature: Signature): Type;
  /** Whether a method returns `this`, for which `returnType` gives the class with its arguments. */
  returnsThis(signature: Signature): boolean;
  /** Whether two signatures come from one declaration, whatever fills their type parameters. */
  isSameOverload(first: Signature, second: Signature): boolean;
  /** Whether a property is read through a `get` accessor, so that its type is a return type. */
  hasGetter(property: TypeSymbol): boolean;
  /** Whether inference at a call may have made a property up: nothing but object literals in that call declares it. */
  mayBeInferredAt(property: TypeSymbol, call: CompilerNode): boolean;
}

const LITERAL_MEMBERS = [
  'PropertyAssignment',
  'ShorthandPropertyAssignment',
  'MethodDeclaration',
  'GetAccessor',
  'SetAccessor',
] as const;

export function classicGenericQuestions({ checker, compiler }: Classic): OnClassic<GenericQuestions> {
  const { TypeFlags, ObjectFlags, SymbolFlags } = compiler;
  const isObject = (type: ts.Type, flags: ts.ObjectFlags): boolean =>
    (type.flags & TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flags) !== 0;
  const isReference = (type: ts.Type): type is ts.TypeReference => isObject(type, ObjectFlags.Reference);
  const typesAt = (nodes: readonly (ts.Node | undefined)[] = []): ts.Type[] =>
    nodes.flatMap(node => (node ? [checker.getTypeAtLocation(node)] : []));
  const aliasDeclaration = (symbol: ts.Symbol): ts.TypeAliasDeclaration | undefined =>
    symbol.declarations?.find(compiler.isTypeAliasDeclaration);
  return {
    typeArguments: type => (isReference(type) ? checker.getTypeArguments(type) : []),
    aliasTypeArguments: type => type.aliasTypeArguments ?? [],
    signatureTypeParameters: signature => signature.typeParameters ?? [],
    declaredTypeParameters: symbol =>
      symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)
        ? ((checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType).localTypeParameters ?? [])
        : typesAt(aliasDeclaration(symbol)?.typeParameters),
    genericOf: type => (isReference(type) ? type.target : type.isClassOrInterface() ? type : undefined),
    aliasedReference(alias) {
      let node = aliasDeclaration(alias)?.type;
      while (node && compiler.isParenthesizedTypeNode(node)) node = node.type;
      const { typeName, qualifier, typeArguments } = (node ?? {}) as Partial<
        Pick<ts.TypeReferenceNode, 'typeName'> & ts.ImportTypeNode
      >;
      const name = typeName ?? qualifier;
      const generic = name && typeArguments && checker.getSymbolAtLocation(name);
      return generic && { generic, filled: typesAt(typeArguments) };
    },
    conditionalParts(type) {
      if (!(type.flags & TypeFlags.Conditional)) return undefined;
      const { checkType, extendsType, root } = type as ts.ConditionalType;
      return { checked: checkType, against: extendsType, branches: typesAt([root.node.trueType, root.node.falseType]) };
    },
    operandsOf(type) {
      if (type.flags & TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType];
      if (type.flags & TypeFlags.Index) return [(type as ts.IndexType).type];
      if (type.flags & TypeFlags.IndexedAccess) {
        const { objectType, indexType } = type as ts.IndexedAccessType;
        return [objectType, indexType];
      }
      const node = type.getSymbol()?.declarations?.[0];
      if (node && compiler.isMappedTypeNode(node)) return typesAt([node.typeParameter.constraint, node.type]);
      return node && type.flags & TypeFlags.TypeParameter && compiler.isTypeParameterDeclaration(node)
        ? typesAt([node.constraint, node.default])
        : [];
    },
    mappedParts(type) {
      if (!isObject(type, ObjectFlags.Mapped)) return undefined;
      // The compiler fills in the keys when it lists the members, and the value when it prints a type that has none.
      const isOpen = type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0;
      const mapped = type as ts.Type & { constraintType?: ts.Type; templateType?: ts.Type };
      if (isOpen && !mapped.templateType) checker.typeToString(type, undefined, compiler.TypeFormatFlags.InTypeAlias);
      return mapped.constraintType && { keys: mapped.constraintType, value: isOpen ? mapped.templateType : undefined };
    },
    predicateType: signature => checker.getTypePredicateOfSignature(signature)?.type,
    declaredReturnType(signature) {
      const { declaration } = signature;
      const declared = compiler.isFunctionLike(declaration) && checker.getSignatureFromDeclaration(declaration);
      return (declared || signature).getReturnType();
    },
    returnsThis({ declaration }) {
      const declared = compiler.isFunctionLike(declaration) && checker.getSignatureFromDeclaration(declaration);
      const result = declared ? declared.getReturnType() : undefined;
      return !!result?.isTypeParameter() && !(result.symbol.flags & SymbolFlags.TypeParameter);
    },
    isSameOverload: (first, second) => first.declaration === second.declaration,
    hasGetter: property => property.declarations?.some(compiler.isGetAccessorDeclaration) ?? false,
    mayBeInferredAt: ({ declarations = [] }, call) =>
      declarations.every(
        node => compiler.isObjectLiteralExpression(node.parent) && compiler.findAncestor(node, up => up === call),
      ),
  };
}

export function nativeGenericQuestions({ checker, compiler }: Native): OnNative<GenericQuestions> {
  const { SyntaxKind, SymbolFlags } = compiler;
  const literalMembers = new Set<nativeAst.SyntaxKind>(LITERAL_MEMBERS.map(name => SyntaxKind[name]));
  const typesAt = (nodes: readonly (nativeAst.Node | undefined)[] = []): native.Type[] =>
    Array.from(nodes).flatMap(node => (node ? [checker.getTypeAtLocation(node)] : []));
  /** Resolving a declaration fetches its whole file, so its kind is looked at first. */
  const declarationOf = (symbol: native.Symbol | undefined, kind: nativeAst.SyntaxKind): nativeAst.Node | undefined =>
    symbol?.declarations.find(handle => handle.kind === kind)?.resolve();
  const aliasDeclaration = (symbol: native.Symbol): nativeAst.TypeAliasDeclaration | undefined =>
    declarationOf(symbol, SyntaxKind.TypeAliasDeclaration) as nativeAst.TypeAliasDeclaration | undefined;
  return {
    typeArguments: type => (type.isTypeReference() ? checker.getTypeArguments(type) : []),
    aliasTypeArguments: type => type.getAliasTypeArguments(),
    signatureTypeParameters: signature => signature.getTypeParameters(),
    declaredTypeParameters: symbol =>
      symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)
        ? (checker.getDeclaredTypeOfSymbol(symbol) as native.InterfaceType).getLocalTypeParameters()
        : typesAt(aliasDeclaration(symbol)?.typeParameters),
    genericOf: (type): native.Type | undefined =>
      type.isTypeReference() ? type.getTarget() : type.isClassOrInterface() ? type : undefined,
    aliasedReference(alias) {
      let node = aliasDeclaration(alias)?.type;
      while (node?.kind === SyntaxKind.ParenthesizedType) node = (node as nativeAst.ParenthesizedTypeNode).type;
      const { typeName, qualifier, typeArguments } = (node ?? {}) as Partial<
        Pick<nativeAst.TypeReferenceNode, 'typeName'> & nativeAst.ImportTypeNode
      >;
      const name = typeName ?? qualifier;
      const generic = name && typeArguments && checker.getSymbolAtLocation(name);
      return generic && { generic, filled: typesAt(typeArguments) };
    },
    conditionalParts(type) {
      if (!type.isConditionalType()) return undefined;
      const node = type.getRoot().node.resolve();
      const branches = typesAt([node?.trueType, node?.falseType]);
      return { checked: type.getCheckType(), against: type.getExtendsType(), branches };
    },
    operandsOf(type) {
      if (type.isSubstitutionType()) return [type.getBaseType()];
      if (type.isIndexType()) return [type.getTarget()];
      if (type.isIndexedAccessType()) return [type.getObjectType(), type.getIndexType()];
      if (type.isMappedType()) {
        const node = declarationOf(type.getSymbol(), SyntaxKind.MappedType) as nativeAst.MappedTypeNode | undefined;
        return typesAt([node?.typeParameter.constraint, node?.type]);
      }
      if (!type.isTypeParameter()) return [];
      const node = declarationOf(type.getSymbol(), SyntaxKind.TypeParameter);
      const { constraint, defaultType } = (node ?? {}) as Partial<nativeAst.TypeParameterDeclaration>;
      return typesAt([constraint, defaultType]);
    },
    mappedParts(type) {
      if (!type.isMappedType()) return undefined;
      const isOpen = checker.getPropertiesOfType(type).length === 0 && checker.getIndexInfosOfType(type).length === 0;
      return { keys: type.getConstraintType(), value: isOpen ? type.getTemplateType() : undefined };
    },
    predicateType: signature => checker.getTypePredicateOfSignature(signature)?.type,
    declaredReturnType(signature) {
      let declared = signature;
      for (let target = signature.getTarget(); target; target = target.getTarget()) declared = target;
      return declared.getReturnType();
    },
    returnsThis({ declaration }) {
      const node = declaration?.resolve();
      const result = node && checker.getSignatureFromDeclaration(node).getReturnType();
      return !!result?.isTypeParameter() && result.isThisType === true;
    },
    isSameOverload: ({ declaration: first }, { declaration: second }) =>
      first?.path === second?.path && first?.index === second?.index,
    hasGetter: property => property.declarations.some(({ kind }) => kind === SyntaxKind.GetAccessor),
    mayBeInferredAt: (property, call) =>
      property.declarations.every(handle => {
        const node = literalMembers.has(handle.kind) && handle.path === call.getSourceFile().path && handle.resolve();
        if (!node || node.parent.kind !== SyntaxKind.ObjectLiteralExpression) return false;
        return node.pos >= call.pos && node.end <= call.end;
      }),
  };
}
