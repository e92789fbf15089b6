import { classicChecker } from '@typeward/type-utils';
import type ts from 'typescript';
import type { DiskView } from '../../disk/disk-view';
import { parentOf } from '../../paths';
import { ConfigError } from '../config-errors';
import { Builders } from './builder';
import { classicDiagnoser } from './diagnoser';
import { parseClassicConfig } from './config';
import { classicDependencies, classicFileNames, isExternalFile } from './dependencies';
import { classicFileSystem } from './files';
import { onDemand } from './on-demand';
import type { CompiledProgram, CompilerOptions, Engine, ProgramSpec, SyntaxKinds } from '../engine';
import { ParsedFiles } from './parsed-files';

/** TypeScript 5.4 to 6.0, in this process. */
export class ClassicEngine implements Engine {
  readonly name = 'classic';
  readonly takesAnyExtension = true;
  readonly version: string;
  readonly syntaxKinds: SyntaxKinds;
  readonly defaultTarget: number;
  readonly compiler: typeof ts;
  /** Set once a rule holds a `ts.Program`. Only such a rule can read JSDoc, or walk a file that no type leads to. */
  parsesAll = false;
  /** Set once errors are asked for. The compiler checks only with a checker of its own, which needs every file whole. */
  #checks = false;
  readonly #parsedFiles: ParsedFiles;
  readonly #live = new Set<ts.Program>();

  constructor(compiler: typeof ts) {
    this.compiler = compiler;
    this.version = compiler.version;
    this.syntaxKinds = compiler.SyntaxKind;
    this.defaultTarget = compiler.getDefaultCompilerOptions().target ?? 0;
    this.#parsedFiles = new ParsedFiles(compiler);
  }

  readConfig(file: string, disk: DiskView, extraExtensions: readonly string[]): ProgramSpec {
    const {
      fileNames,
      options,
      projectReferences = [],
    } = parseClassicConfig(this.compiler, file, disk, extraExtensions);
    return {
      rootFiles: fileNames,
      options: extraExtensions.length > 0 ? { ...options, allowNonTsExtensions: true } : options,
      references: projectReferences.map(this.compiler.resolveProjectReferencePath),
      directory: parentOf(file),
    };
  }

  convertOptions(json: object, directory: string): CompilerOptions {
    return this.compiler.convertCompilerOptionsFromJson(json, directory).options;
  }

  build(spec: ProgramSpec, disk: DiskView): CompiledProgram {
    const { compiler } = this;
    const options = spec.options as ts.CompilerOptions;
    const host = this.#createHost(spec, disk);
    const parsing = this.#parsing();
    const builders = new Builders(compiler);
    const projectReferences = spec.references.map(path => ({ path }));
    const compile = (rootNames: readonly string[], oldProgram?: ts.Program): CompiledProgram => {
      const program = compiler.createProgram({
        rootNames,
        options,
        projectReferences,
        // The compiler wraps the host's `realpath` for good, in a closure that holds the program.
        host: { ...host },
        oldProgram,
      });
      this.#live.add(program);
      const checked = parsing === 'ParseForTypeInfo' ? onDemand(compiler, program, this.#parsedFiles.wholeOf) : program;
      return {
        classicProgram: checked,
        treeOf: file => checked.getSourceFile(file),
        fileNames: () => classicFileNames(program),
        isExternal: file => isExternalFile(program, file),
        dependenciesOf: files => files.map(file => classicDependencies(compiler, program, file)),
        get checker() {
          return classicChecker(compiler, checked);
        },
        diagnoser: classicDiagnoser(compiler, program, builders),
        isUsable: () => parsing === this.#parsing(),
        withEdits: (_files, rootFiles) => {
          this.#live.delete(program);
          return compile(rootFiles, program);
        },
        dispose: () => {
          this.#live.delete(program);
          this.#parsedFiles.keepOnly(this.#live);
        },
      };
    };
    return compile(spec.rootFiles);
  }

  attempt<Result>(step: () => Result): Result {
    return step();
  }

  prepareToCheck(): void {
    this.#checks = true;
  }

  /** How much JSDoc is parsed. Only with the least are modules parsed on demand. */
  #parsing(): keyof typeof ts.JSDocParsingMode {
    return this.parsesAll ? 'ParseAll' : this.#checks ? 'ParseForTypeErrors' : 'ParseForTypeInfo';
  }

  close(): void {
    this.#live.clear();
    this.#parsedFiles.keepOnly([]);
  }

  #createHost(spec: ProgramSpec, disk: DiskView): ts.CompilerHost {
    const { compiler } = this;
    const { useCaseSensitiveFileNames } = compiler.sys;
    const parse = this.#parsedFiles.parserFor(
      spec.options as ts.CompilerOptions,
      this.#parsing() === 'ParseForTypeInfo',
    );
    const references = new Map<string, ts.ParsedCommandLine | undefined>();
    const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...classicFileSystem(compiler, disk, spec.directory),
      jsDocParsingMode: compiler.JSDocParsingMode[this.#parsing()],
      getSourceFile(file, how) {
        const text = disk.readSource(file);
        return text === undefined
          ? undefined
          : parse(file, text, typeof how === 'object' ? how : { languageVersion: how });
      },
      // The same object each time, or the compiler would not reuse the structure of the old program.
      getParsedCommandLine(file) {
        if (!references.has(file)) references.set(file, readReference(compiler, file, disk));
        return references.get(file);
      },
      useSourceOfProjectReferenceRedirect: () => true,
      getDefaultLibFileName: options => compiler.getDefaultLibFilePath(options),
      getDefaultLibLocation: () => parentOf(compiler.getDefaultLibFilePath({})),
      getCanonicalFileName: file => (useCaseSensitiveFileNames ? file : file.toLowerCase()),
      useCaseSensitiveFileNames: () => useCaseSensitiveFileNames,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    };
    return host;
  }
}

/** The compiler goes on without a reference that is missing or broken. The search for the project warns of it. */
function readReference(compiler: typeof ts, file: string, disk: DiskView): ts.ParsedCommandLine | undefined {
  try {
    return parseClassicConfig(compiler, file, disk, []);
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}
