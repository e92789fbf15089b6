import type ts from 'typescript';
import { isComponent, languageOf } from '../../disk/components';
import { isDeclarationFile, isJavaScriptFile, isSourceFile } from '../../paths';
import { headOf } from './module-heads';
import { bindSafely, safeParser } from './too-deep';

const errorsIn = (tree: ts.SourceFile): number => (tree as { parseDiagnostics?: [] }).parseDiagnostics?.length ?? 0;

/** The syntax trees of the classic engine, shared between programs and between the states of one. */
export class ParsedFiles {
  readonly #compiler: typeof ts;
  readonly #registry: ts.DocumentRegistry;
  readonly #trees = new Map<string, { readonly text: string; readonly tree: ts.SourceFile }>();
  /** For each tree that covers only the head of its file. */
  readonly #wholes = new WeakMap<ts.SourceFile, () => ts.SourceFile>();

  constructor(compiler: typeof ts) {
    this.#compiler = compiler;
    this.#registry = compiler.createDocumentRegistry();
  }

  /**
   * Gives the trees for a program with these options.
   *
   * @param takesHeads Whether the tree of a module may end after its imports. See `wholeOf`.
   */
  parserFor(
    options: ts.CompilerOptions,
    takesHeads: boolean,
  ): (file: string, text: string, how: ts.CreateSourceFileOptions) => ts.SourceFile {
    // TypeScript 5.4 leaves the JSX runtime out of its key.
    const optionsKey = `${this.#registry.getKeyForCompilationSettings(options)}|${options.jsxImportSource ?? ''}`;
    return (file, text, how) => {
      // A program writes what its options imply (the JSX runtime, helpers) into a tree, but not into a declaration's.
      const key = [file, how.languageVersion, how.impliedNodeFormat, how.jsDocParsingMode, takesHeads];
      const id = `${key.join('|')}|${isDeclarationFile(file) ? '' : optionsKey}`;
      const known = this.#trees.get(id);
      if (known?.text === text) return known.tree;
      const tree = takesHeads
        ? (this.#parseHead(file, text, how) ?? this.#parse(file, text, how))
        : bindSafely(this.#compiler, this.#parse(file, text, how), options);
      this.#trees.set(id, { text, tree });
      return tree;
    };
  }

  readonly wholeOf = (tree: ts.SourceFile): ts.SourceFile => this.#wholes.get(tree)?.() ?? tree;

  /** Forgets every tree that none of these programs holds. */
  keepOnly(programs: Iterable<ts.Program>): void {
    const held = new Set([...programs].flatMap(program => program.getSourceFiles()));
    for (const [id, { tree }] of this.#trees) if (!held.has(tree)) this.#trees.delete(id);
  }

  #parseHead(file: string, text: string, how: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const head = isSourceFile(file) && !isJavaScriptFile(file) ? headOf(text) : undefined;
    const tree = head === undefined ? undefined : this.#parse(file, head, how);
    if (!tree || errorsIn(tree) > 0 || !this.#compiler.isExternalModule(tree)) return undefined;
    // Directives and pragmas are read up to the first token, so a cut before that may lose one.
    if (tree.statements.length === 0) return undefined;
    let whole: ts.SourceFile | undefined;
    this.#wholes.set(tree, () => (whole ??= this.#parse(file, text, how)));
    return tree;
  }

  #parse(file: string, text: string, how: ts.CreateSourceFileOptions): ts.SourceFile {
    const { ScriptKind } = this.#compiler;
    const createSourceFile = safeParser(this.#compiler);
    if (isSourceFile(file) || file.endsWith('.json')) return createSourceFile(file, text, how);
    if (isComponent(file)) {
      const kinds = { ts: ScriptKind.TS, tsx: ScriptKind.TSX, js: ScriptKind.JS };
      return createSourceFile(file, text, how, false, kinds[languageOf(text)]);
    }
    // Any other kind of file does not say whether it has JSX.
    const plain = createSourceFile(file, text, how, false, ScriptKind.TS);
    if (errorsIn(plain) === 0) return plain;
    const withJsx = createSourceFile(file, text, how, false, ScriptKind.TSX);
    return errorsIn(withJsx) < errorsIn(plain) ? withJsx : plain;
  }
}
