import { type DocTag, docTagReader, type PlacedSyntax } from './doc-comments';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { Signature, TypeSymbol } from './handles';
import type { Grammar, KindName } from './syntax';

const SYNTAX_OF_KIND = {
  class: ['ClassDeclaration', 'ClassExpression'],
  interface: ['InterfaceDeclaration'],
  'type-alias': ['TypeAliasDeclaration'],
  'type-parameter': ['TypeParameter'],
  enum: ['EnumDeclaration'],
  'enum-member': ['EnumMember'],
  namespace: ['ModuleDeclaration'],
  file: ['SourceFile'],
  function: ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunction'],
  variable: ['VariableDeclaration', 'BindingElement'],
  parameter: ['Parameter'],
  method: ['MethodDeclaration'],
  'method-signature': ['MethodSignature'],
  field: ['PropertyDeclaration'],
  'property-signature': ['PropertySignature'],
  'literal-property': ['PropertyAssignment', 'ShorthandPropertyAssignment'],
  getter: ['GetAccessor'],
  setter: ['SetAccessor'],
  import: ['ImportSpecifier', 'ImportClause', 'NamespaceImport', 'ImportEqualsDeclaration'],
  export: ['ExportSpecifier', 'ExportAssignment', 'NamespaceExport'],
} as const satisfies Record<string, readonly KindName[]>;

/** A `field` is a property of a class. A parameter property is a `parameter`. */
export type DeclarationKind = keyof typeof SYNTAX_OF_KIND | 'other';

const FLAG_OF_MODIFIER = {
  public: 'Public',
  protected: 'Protected',
  private: 'Private',
  static: 'Static',
  abstract: 'Abstract',
  readonly: 'Readonly',
  override: 'Override',
  accessor: 'Accessor',
  async: 'Async',
  declare: 'Ambient',
} as const;

export type Modifier = keyof typeof FLAG_OF_MODIFIER;

/** How a symbol is declared. On the native engine, all but `declarationKinds` fetch each declaring file once. */
export interface ModifierQuestions {
  /** One for each declaration, in order. A member of a mapped type has those of the member that it maps. */
  declarationKinds(symbol: TypeSymbol): readonly DeclarationKind[];
  /**
   * Whether any declaration is written with a modifier. A `#name` has none: see `keyKind`. What `Readonly<T>` adds is
   * not written either: see `isReadonlyProperty`.
   */
  hasModifier(symbol: TypeSymbol, modifier: Modifier): boolean;
  /** The JSDoc tags of each declaration, in the order of `declarationKinds`. An import has its own, not its target's. */
  docTagsOf(symbol: TypeSymbol): readonly (readonly DocTag[])[];
  /** The JSDoc tags of one overload. */
  signatureDocTags(signature: Signature): readonly DocTag[];
}

function kindNamer({ SyntaxKind }: Grammar): (declaration: { readonly kind: number }) => DeclarationKind {
  const values = SyntaxKind as Readonly<Record<KindName, number>>;
  const kinds = new Map(
    Object.entries(SYNTAX_OF_KIND).flatMap(([kind, names]) =>
      names.map(name => [values[name], kind as DeclarationKind] as const),
    ),
  );
  return ({ kind }) => kinds.get(kind) ?? 'other';
}

export function classicModifierQuestions({ compiler }: Classic): OnClassic<ModifierQuestions> {
  const kindOf = kindNamer(compiler);
  const read = docTagReader(compiler);
  const tagsOf = (node: object | undefined): DocTag[] => (node ? read(node as PlacedSyntax) : []);
  return {
    declarationKinds: ({ declarations = [] }) => declarations.map(kindOf),
    hasModifier: ({ declarations = [] }, modifier) =>
      declarations.some(
        at => compiler.getCombinedModifierFlags(at) & compiler.ModifierFlags[FLAG_OF_MODIFIER[modifier]],
      ),
    docTagsOf: ({ declarations = [] }) => declarations.map(tagsOf),
    signatureDocTags: ({ declaration }) => tagsOf(declaration),
  };
}

export function nativeModifierQuestions({ compiler }: Native): OnNative<ModifierQuestions> {
  const kindOf = kindNamer(compiler);
  const read = docTagReader(compiler);
  const tagsOf = (node: object | undefined): DocTag[] => (node ? read(node as PlacedSyntax) : []);
  return {
    declarationKinds: ({ declarations }) => declarations.map(kindOf),
    hasModifier: ({ declarations }, modifier) =>
      declarations.some(handle => {
        const { modifierFlags = 0 } = (handle.resolve() ?? {}) as { modifierFlags?: number };
        return modifierFlags & compiler.ModifierFlags[FLAG_OF_MODIFIER[modifier]];
      }),
    docTagsOf: ({ declarations }) => declarations.map(handle => tagsOf(handle.resolve())),
    signatureDocTags: ({ declaration }) => tagsOf(declaration?.resolve()),
  };
}
