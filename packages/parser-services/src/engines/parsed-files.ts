import type ts from 'typescript';
import { isDeclarationFile, isSourceFile } from '../paths';

/** The syntax trees of the classic engine, shared between programs and between the states of one. */
export class ParsedFiles {
  readonly #compiler: typeof ts;
  readonly #registry: ts.DocumentRegistry;
  readonly #trees = new Map<string, ts.SourceFile>();

  constructor(compiler: typeof ts) {
    this.#compiler = compiler;
    this.#registry = compiler.createDocumentRegistry();
  }

  /** Gives the trees for a program with these options. */
  parserFor(
    options: ts.CompilerOptions,
  ): (file: string, text: string, how: ts.CreateSourceFileOptions) => ts.SourceFile {
    const optionsKey = this.#registry.getKeyForCompilationSettings(options);
    return (file, text, how) => {
      // A program writes what its options imply (the JSX runtime, helpers) into a tree, but not into a declaration's.
      const key = [file, how.languageVersion, how.impliedNodeFormat, how.jsDocParsingMode];
      const id = `${key.join('|')}|${isDeclarationFile(file) ? '' : optionsKey}`;
      let tree = this.#trees.get(id);
      if (tree?.text !== text) this.#trees.set(id, (tree = this.#parse(file, text, how)));
      return tree;
    };
  }

  /** Forgets every tree that none of these programs holds. */
  keepOnly(programs: Iterable<ts.Program>): void {
    const held = new Set([...programs].flatMap(program => program.getSourceFiles()));
    for (const [id, tree] of this.#trees) if (!held.has(tree)) this.#trees.delete(id);
  }

  #parse(file: string, text: string, how: ts.CreateSourceFileOptions): ts.SourceFile {
    const { ScriptKind, createSourceFile } = this.#compiler;
    if (isSourceFile(file) || file.endsWith('.json')) return createSourceFile(file, text, how);
    // The script of a component says `lang="tsx"` in a tag that is not part of its text.
    const errors = (tree: ts.SourceFile): number => (tree as { parseDiagnostics?: [] }).parseDiagnostics?.length ?? 0;
    const plain = createSourceFile(file, text, how, false, ScriptKind.TS);
    if (errors(plain) === 0) return plain;
    const withJsx = createSourceFile(file, text, how, false, ScriptKind.TSX);
    return errors(withJsx) < errors(plain) ? withJsx : plain;
  }
}
