import { type Grammar, kindTest, type KindName, type Syntax } from './syntax';

export interface DocTag {
  /** Without the `@`. */
  readonly name: string;
  /** On one line. Empty if the tag says nothing more. */
  readonly text: string;
}

/** A node with its place in the text. `pos` is the end of the token before it. */
export interface PlacedSyntax extends Syntax {
  readonly pos: number;
  readonly parent?: PlacedSyntax;
  readonly initializer?: PlacedSyntax;
  readonly declarations?: readonly Syntax[];
  getSourceFile(): { readonly text: string };
}

/** Any other node takes no comment that stands on the line of the token before it. */
const TAKES_INLINE_COMMENT: KindName[] = [
  'Parameter',
  'TypeParameter',
  'FunctionExpression',
  'ArrowFunction',
  'ParenthesizedExpression',
  'VariableDeclaration',
  'ExportSpecifier',
];

const TAKES_NO_COMMENT: KindName[] = [
  'SourceFile',
  'ImportSpecifier',
  'ImportClause',
  'NamespaceImport',
  'BindingElement',
  'VariableDeclarationList',
];

/** The comment of these is also that of their value. */
const HOLDERS: KindName[] = ['PropertyAssignment', 'PropertyDeclaration', 'ExportAssignment', 'ReturnStatement'];

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\/|^#!.*/y;
const TAG_OR_CODE = /`[^`\n]*`?|(?<=^|\s)@([\w$-]+)/g;

/** Reads the tags of a declaration from the text, since the classic engine leaves most doc comments unparsed. */
export function docTagReader(grammar: Grammar): (declaration: PlacedSyntax) => DocTag[] {
  const is = kindTest(grammar);

  function outerHost(node: PlacedSyntax): PlacedSyntax | undefined {
    const { parent } = node;
    if (is(node, 'Parameter', 'TypeParameter')) return undefined;
    // Of `const a = 1, b = 2`, only `a` has the statement's comment.
    if (parent?.declarations && parent.declarations[0] !== node) return undefined;
    if (is(parent, ...HOLDERS, 'VariableDeclaration', 'VariableDeclarationList', 'VariableStatement')) return parent;
    if (is(parent, 'ModuleDeclaration')) return parent;
    // `exports.name = value` and its like.
    return is(parent, 'BinaryExpression', 'ExpressionStatement') ? parent : undefined;
  }

  return declaration => {
    const { text } = declaration.getSourceFile();
    const hosts = is(declaration.initializer, 'FunctionExpression', 'ArrowFunction', 'ClassExpression')
      ? [declaration.initializer]
      : [];
    for (let host: PlacedSyntax | undefined = declaration; host; host = outerHost(host)) hosts.push(host);
    const comments = new Set<string | undefined>();
    for (const host of hosts) {
      if (host && !is(host, ...TAKES_NO_COMMENT))
        comments.add(lastDocComment(text, host.pos, is(host, ...TAKES_INLINE_COMMENT)));
    }
    return [...comments].flatMap(comment => (comment?.includes('@') ? tagsIn(comment) : []));
  };
}

function lastDocComment(text: string, from: number, takesInline: boolean): string | undefined {
  let counts = takesInline || from === 0;
  let found: string | undefined;
  TRIVIA.lastIndex = Math.max(from, 0);
  for (let match = TRIVIA.exec(text); match; match = TRIVIA.exec(text)) {
    const [trivia] = match;
    if (!trivia.startsWith('/')) counts ||= /[\r\n]/.test(trivia);
    else if (counts && /^\/\*\*[^/]/.test(trivia)) found = trivia;
  }
  return found;
}

function tagsIn(comment: string): DocTag[] {
  const body = comment.slice(3, -2).replace(/^[ \t]*\*/gm, '');
  const starts = [...body.matchAll(TAG_OR_CODE)].filter(([written]) => written.startsWith('@'));
  return starts.map(({ 0: written, index }, position) => ({
    name: written.slice(1),
    text: body
      .slice(index + written.length, starts[position + 1]?.index)
      .replace(/\s+/g, ' ')
      .trim(),
  }));
}
