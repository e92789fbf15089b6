import type { CompilerNode } from './handles';
import { type Grammar, kindTest, type KindName, type Syntax } from './syntax';

/** How an expression or a destructured name reaches a value. */
export type Access<Node = CompilerNode> =
  | { readonly kind: 'variable'; readonly name: Node }
  | {
      readonly kind: 'member';
      /** The expression whose member is read. A destructured parameter has none. */
      readonly object: Node | undefined;
      /** The node that has the object's type. */
      readonly typed: Node;
      /** The member's name, or the expression that computes it. */
      readonly key: string | Node;
      /** The name after a dot, which has a symbol. */
      readonly name?: Node;
    };

/** What code refers to, by its syntax alone. It serves any file of the program, where a rule sees only one. */
export interface ReferenceQuestions<Node = CompilerNode> {
  /** Looks through parentheses and type-only wrappers. `undefined` for an expression that names nothing. */
  accessAt(node: Node): Access<Node> | undefined;
  /** For the declaration of a constant or a destructured parameter that only renames a value, what `accessAt` takes. */
  renamedBy(declaration: Node): Node | undefined;
  /** The names of the types that an alias declaration stands for: `A` and `B` in `type C = A<1> & B`. */
  referencesOfAlias(declaration: Node): readonly Node[];
  /** Each reference to a type by name, at any depth in a node. */
  typeReferencesIn(node: Node): readonly { readonly node: Node; readonly name: Node }[];
  /** The type aliases of the file that holds a node, at its top level and in its namespaces. */
  aliasesBeside(node: Node): readonly { readonly text: string; readonly name: Node }[];
}

const WRAPPERS: KindName[] = [
  'ParenthesizedExpression',
  'AsExpression',
  'SatisfiesExpression',
  'NonNullExpression',
  'TypeAssertionExpression',
  'ExpressionWithTypeArguments',
];

export function referenceQuestions(grammar: Grammar): ReferenceQuestions<Syntax> {
  const is = kindTest(grammar);
  const { Const, BlockScoped } = grammar.NodeFlags;

  function accessAt(node: Syntax): Access<Syntax> | undefined {
    const { expression: object, name, argumentExpression } = node;
    if (is(node, 'Identifier')) return { kind: 'variable', name: node };
    if (is(node, 'BindingElement')) return destructuring(node);
    if (!object) return undefined;
    if (is(node, ...WRAPPERS)) return accessAt(object);
    if (argumentExpression) return { kind: 'member', object, typed: object, key: argumentExpression };
    const isDotted = name && is(node, 'PropertyAccessExpression');
    return isDotted ? { kind: 'member', object, typed: object, key: name.text ?? '', name } : undefined;
  }

  function destructuring(element: Syntax): Access<Syntax> | undefined {
    const { parent: pattern, propertyName = element.name } = element;
    if (!pattern || !is(pattern, 'ObjectBindingPattern') || element.dotDotDotToken || element.initializer) return;
    const key = is(propertyName, 'ComputedPropertyName') ? propertyName?.expression : propertyName?.text;
    const holder = pattern.parent;
    const object = is(holder, 'VariableDeclaration') ? holder?.initializer : undefined;
    if (key === undefined) return undefined;
    return { kind: 'member', object: is(holder, 'BindingElement') ? holder : object, typed: object ?? pattern, key };
  }

  function isConstant(declaration: Syntax | undefined): boolean {
    if (is(declaration, 'BindingElement')) {
      const holder = declaration?.parent?.parent;
      return is(holder, 'Parameter') || isConstant(holder);
    }
    return is(declaration, 'VariableDeclaration') && ((declaration?.parent?.flags ?? 0) & BlockScoped) === Const;
  }

  function references(type: Syntax | undefined): Syntax[] {
    if (is(type, 'ParenthesizedType')) return references(type?.type);
    if (is(type, 'IntersectionType')) return Array.from(type?.types ?? []).flatMap(references);
    const name = is(type, 'TypeReference') ? type?.typeName : undefined;
    return name ? [name.right ?? name] : [];
  }

  function aliasesIn(node: Syntax | undefined): { text: string; name: Syntax }[] {
    if (is(node, 'ModuleDeclaration')) return aliasesIn(node?.body);
    if (is(node, 'SourceFile', 'ModuleBlock')) return Array.from(node?.statements ?? []).flatMap(aliasesIn);
    return node?.name && is(node, 'TypeAliasDeclaration') ? [{ text: node.name.text ?? '', name: node.name }] : [];
  }

  function typeReferencesIn(root: Syntax): { node: Syntax; name: Syntax }[] {
    const nodes = [root];
    for (const node of nodes) node.forEachChild(child => void nodes.push(child));
    return nodes.flatMap(node => (is(node, 'TypeReference') ? references(node).map(name => ({ node, name })) : []));
  }

  const aliasesByFile = new Map<Syntax, ReturnType<typeof aliasesIn>>();
  return {
    accessAt,
    typeReferencesIn,
    renamedBy(declaration) {
      if (!isConstant(declaration)) return undefined;
      const source = is(declaration, 'BindingElement') ? declaration : declaration.initializer;
      return source && accessAt(source) ? source : undefined;
    },
    referencesOfAlias: declaration => (is(declaration, 'TypeAliasDeclaration') ? references(declaration.type) : []),
    aliasesBeside(node) {
      let file = node;
      while (file.parent) file = file.parent;
      if (!aliasesByFile.has(file)) aliasesByFile.set(file, aliasesIn(file));
      return aliasesByFile.get(file) ?? [];
    },
  };
}
