import type ts from 'typescript';

/** A compiler's node, as far as the trees of both engines have the same shape. */
export interface Syntax {
  readonly kind: number;
  readonly flags: number;
  readonly parent?: Syntax;
  readonly text?: string;
  readonly name?: Syntax;
  readonly propertyName?: Syntax;
  readonly expression?: Syntax;
  readonly argumentExpression?: Syntax;
  readonly initializer?: Syntax;
  readonly dotDotDotToken?: Syntax;
  readonly type?: Syntax;
  readonly types?: readonly Syntax[];
  readonly typeName?: Syntax;
  readonly right?: Syntax;
  readonly body?: Syntax;
  readonly statements?: readonly Syntax[];
  forEachChild(visit: (child: Syntax) => undefined): unknown;
}

export type KindName = keyof typeof ts.SyntaxKind;

/** The kinds and flags have the same names in every compiler, but not the same values. */
export interface Grammar {
  readonly SyntaxKind: object;
  readonly NodeFlags: { readonly Const: number; readonly BlockScoped: number };
}

export function kindTest({ SyntaxKind }: Grammar): (node: Syntax | undefined, ...kinds: KindName[]) => boolean {
  const values = SyntaxKind as Readonly<Record<KindName, number>>;
  return (node, ...kinds) => node !== undefined && kinds.some(kind => values[kind] === node.kind);
}
