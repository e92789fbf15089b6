import type { Checker } from '@typeward/type-utils';
import type { DiskView } from '../disk/disk-view';
import type { EngineName } from '../settings';
import type { Diagnoser } from './diagnostics';

/** The part of a syntax node that both compilers have in common. */
export interface TreeNode {
  readonly kind: number;
  /** Includes the comments and spaces before the node. */
  readonly pos: number;
  readonly end: number;
  readonly parent: TreeNode | undefined;
  forEachChild(visit: (child: TreeNode) => unknown): unknown;
}

export interface SourceTree extends TreeNode {
  readonly text: string;
}

export type SyntaxKinds = Readonly<Record<string, number | string>>;

/** Compiler options as the compiler holds them: enums as numbers, and paths absolute. */
export type CompilerOptions = Readonly<Record<string, unknown>>;

export interface ProgramSpec {
  readonly rootFiles: readonly string[];
  readonly options: CompilerOptions;
  /** The tsconfig files of referenced projects. */
  readonly references: readonly string[];
  /** Where `types` and `typeRoots` are looked for when there is no tsconfig. */
  readonly directory: string;
  /** The tsconfig whose content mappers are to run. */
  readonly mappersOf?: string;
}

/** What one file of a program takes from others. */
export interface Dependency {
  /** The offset of the import or reference. */
  readonly at: number;
  readonly name: string;
  /** `undefined` if it resolves to no file. */
  readonly file: string | undefined;
}

/** One state of a program. It never changes, and must not be used once it has a successor or is disposed. */
export interface CompiledProgram {
  readonly checker: Checker;
  /** The `ts.Program`, on the classic engine. */
  readonly classicProgram?: object;
  /** Needs `Engine.prepareToCheck`. */
  readonly diagnoser: Diagnoser;
  /** `false` once the program is lost, and has to be built again. */
  isUsable(): boolean;
  treeOf(file: string): SourceTree | undefined;
  /** For a compiler in another process, which can work while ESLint does. */
  readonly ahead?: {
    /** Starts on what a lint of the file is likely to ask, and lets go of the file before. False if it lacks that text. */
    prepare(file: string, text?: string): boolean;
  };
  fileNames(): readonly string[];
  /** Whether the compiler reached the file only through `node_modules`. */
  isExternal(file: string): boolean;
  dependenciesOf(files: readonly string[]): Dependency[][];
  /** The next state, after the text of some files or the list of root files changed, and nothing else did. */
  withEdits(files: readonly string[], rootFiles: readonly string[]): CompiledProgram;
  dispose(): void;
}

/** All that differs between TypeScript 5 or 6 and TypeScript 7 in getting a program. */
export interface Engine {
  readonly name: EngineName;
  readonly version: string;
  readonly syntaxKinds: SyntaxKinds;
  /** The `ScriptTarget` of a project that sets none. */
  readonly defaultTarget: number;
  /** Whether a `.vue` file can be in a program under its own name. */
  readonly takesAnyExtension: boolean;
  /** Throws a `ConfigError` if the tsconfig, or one that it extends, is broken. */
  readConfig(file: string, disk: DiskView, extraExtensions: readonly string[], runsMappers?: boolean): ProgramSpec;
  /** Turns `compilerOptions` as written in a tsconfig into the compiler's own form. */
  convertOptions(json: object, directory: string): CompilerOptions;
  build(spec: ProgramSpec, disk: DiskView): CompiledProgram;
  /** Runs a step that starts from no earlier answer, so that it can be tried again if the compiler is lost. */
  attempt<Result>(step: () => Result): Result;
  /** To be called before the errors of a program are asked for. It may make the programs so far unusable. */
  prepareToCheck?(): void;
  close(): void;
}
