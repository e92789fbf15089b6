import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Specifier = TSESTree.ImportClause;

const isNamed = ({ type }: Specifier): boolean => type === 'ImportSpecifier';

/** Marks some specifiers of an import as types: in place where the syntax allows it, or else in imports of their own. */
export function* markAsTypes(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.ImportDeclaration,
  types: readonly Specifier[],
  inline: boolean,
): Generator<TSESLint.RuleFix> {
  const token = (text: string) => sourceCode.getFirstToken(node, ({ value }) => value === text) as TSESTree.Token;
  const named = types.filter(isNamed);
  const movesAll = types.length === node.specifiers.length;
  if (named.length === types.length && (inline || movesAll)) {
    yield* inline
      ? named.map(each => fixer.insertTextBefore(each, 'type '))
      : [fixer.insertTextAfter(token('import'), ' type')];
    return;
  }

  const added: string[] = [];
  const keepsNamed = node.specifiers.filter(isNamed).length > named.length;
  const hasBraces = sourceCode.getTokenBefore(node.source, 1)?.value === '}';
  if (hasBraces && !keepsNamed && (named.length > 0 || movesAll))
    yield fixer.removeRange([token(',').range[0], token('}').range[1]]);
  if (named.length > 0) {
    const runs = keepsNamed ? runsOf(sourceCode, node, named) : [];
    yield* runs.map(({ range }) => fixer.removeRange(range));
    const list = keepsNamed
      ? runs.map(({ text }) => text).join(',')
      : sourceCode.text.slice(token('{').range[1], token('}').range[0]);
    const brace = closingBraceOfTypeImport(sourceCode, node);
    if (brace)
      yield fixer.insertTextBefore(
        brace,
        /^[,{]$/.test(sourceCode.getTokenBefore(brace)?.value ?? '') ? list : `,${list}`,
      );
    else
      added.push(inline ? `{${named.map(each => `type ${sourceCode.getText(each)}`).join(', ')}}` : `type {${list}}`);
  }

  const namespace = types.find(({ type }) => type === 'ImportNamespaceSpecifier');
  if (namespace && node.specifiers.length > 1) {
    yield fixer.removeRange([token(',').range[0], namespace.range[1]]);
    added.push(`type ${sourceCode.getText(namespace)}`);
  }
  const [first] = types;
  if (movesAll) {
    yield fixer.insertTextAfter(token('import'), ' type');
  } else if (first?.type === 'ImportDefaultSpecifier') {
    const comma = token(',');
    yield fixer.removeRange([
      first.range[0],
      (sourceCode.getTokenAfter(comma, { includeComments: true }) ?? comma).range[0],
    ]);
    added.push(`type ${sourceCode.text.slice(first.range[0], comma.range[0]).replace(/ +$/, '')}`);
  }
  const source = sourceCode.getText(node.source);
  const lineEnd = /\r?\n/.exec(sourceCode.text)?.[0] ?? '\n';
  if (added.length > 0)
    yield fixer.insertTextBefore(node, added.map(clause => `import ${clause} from ${source};${lineEnd}`).join(''));
}

/** Each run of neighbours among the specifiers that move: its text, and what to cut so that the commas stay right. */
function runsOf(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.ImportDeclaration,
  moving: readonly Specifier[],
): { text: string; range: TSESTree.Range }[] {
  const all = node.specifiers.filter(isNamed);
  const moves = (index: number): boolean => moving.some(each => each === all[index]);
  return all.flatMap((first, start) => {
    if (!moves(start) || moves(start - 1)) return [];
    let end = start;
    while (moves(end + 1)) end++;
    const last = all[end] ?? first;
    const before = sourceCode.getTokenBefore(first) as TSESTree.Token;
    const after = sourceCode.getTokenAfter(last) as TSESTree.Token;
    const takesComma = after.value === ',' && (start === 0 || end === all.length - 1);
    const range: TSESTree.Range = [before.range[start === 0 ? 1 : 0], (takesComma ? after : last).range[1]];
    return [{ text: sourceCode.text.slice(before.range[1], after.range[0]), range }];
  });
}

/** Where the names can join an `import type { … }` of the same module. */
function closingBraceOfTypeImport(
  sourceCode: TSESLint.SourceCode,
  { parent, source }: TSESTree.ImportDeclaration,
): TSESTree.Token | null {
  const statements: readonly TSESTree.Node[] = (parent as TSESTree.Program | TSESTree.TSModuleBlock).body;
  const other = statements.find(
    each =>
      each.type === 'ImportDeclaration' &&
      each.importKind === 'type' &&
      each.source.value === source.value &&
      each.specifiers.every(isNamed),
  );
  return other ? sourceCode.getFirstToken(other, ({ value }) => value === '}') : null;
}
