import type ts from 'typescript';
import { digest } from '../../disk/observations';
import { log } from '../../log';
import { mayDeclareGlobals } from './on-demand';

type Builder = ts.SemanticDiagnosticsBuilderProgram;

interface BuilderState {
  readonly fileInfos: ReadonlyMap<string, { version: string; signature: string | undefined }>;
}

/** In every version from 5.4 to 6.0, and left out of its declarations. Without them, more files are checked again. */
interface Internals {
  readonly builder: { readonly state?: BuilderState; getState?(): BuilderState };
  readonly compiler: {
    readonly BuilderState?: {
      computeDtsSignature?(
        program: ts.Program,
        file: ts.SourceFile,
        token: undefined,
        host: object,
        take: (signature: string) => void,
      ): void;
    };
  };
  readonly file: ts.SourceFile & { version: string; resolvedPath: string };
}

const HOST: ts.BuilderProgramHost = { createHash: digest };

/** The builder programs of one project. Each is made when it is first needed, from the one before. */
export class Builders {
  readonly #compiler: typeof ts;
  #last: Builder | undefined;

  constructor(compiler: typeof ts) {
    this.#compiler = compiler;
  }

  /** A builder that holds the errors of each file which the changes since the last one cannot have affected. */
  for(program: ts.Program): Builder {
    if (this.#last?.getProgram() === program) return this.#last;
    const last = this.#last && this.#keepsGlobals(this.#last.getProgram(), program) ? this.#last : undefined;
    for (const file of program.getSourceFiles()) (file as Internals['file']).version = file.text;
    // Making a builder takes the state of the last one apart.
    this.#last = undefined;
    if (last) this.#signChangedFiles(last, program);
    const builder = this.#compiler.createSemanticDiagnosticsBuilderProgram(program, HOST, last);
    // A builder forgets outdated errors only as it goes through the affected files. Those are checked when asked about.
    builder.getSemanticDiagnosticsOfNextAffectedFile(undefined, ({ fileName }) => {
      if (last) log.program('an edit affects the errors of %s', fileName);
      return true;
    });
    return (this.#last = builder);
  }

  /** A builder misses that a file has ceased to declare globals, and would keep the errors of the files that used them. */
  #keepsGlobals(old: ts.Program, program: ts.Program): boolean {
    return old
      .getSourceFiles()
      .every(
        file => program.getSourceFile(file.fileName)?.text === file.text || !mayDeclareGlobals(this.#compiler, file),
      );
  }

  /**
   * To start quickly, a builder takes a file's whole text for what it exports. Its first edit would then affect all that
   * import it, so the declarations that it had are worked out now.
   */
  #signChangedFiles(last: Builder, program: ts.Program): void {
    const internals = last as Internals['builder'];
    const { fileInfos } = internals.state ?? internals.getState?.() ?? {};
    const old = last.getProgram();
    for (const file of old.getSourceFiles() as readonly Internals['file'][]) {
      const info = fileInfos?.get(file.resolvedPath);
      if (!info || info.signature !== info.version || file.isDeclarationFile) continue;
      if (program.getSourceFile(file.fileName)?.text === file.text) continue;
      (this.#compiler as Internals['compiler']).BuilderState?.computeDtsSignature?.(
        old,
        file,
        undefined,
        HOST,
        signature => {
          info.signature = signature;
        },
      );
    }
  }
}
