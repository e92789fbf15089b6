/** A place in a file as ESLint gives it: the line counts from 1, and the column from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** An error that `tsc --noEmit` would print. */
export interface Diagnostic {
  /** `2322` for TS2322. */
  readonly code: number;
  /** The compiler's text, with each further reason on a line of its own. */
  readonly message: string;
  /** `undefined` for an error of the project as a whole. */
  readonly loc: { readonly start: Position; readonly end: Position } | undefined;
}

/** The errors of one state of a program. */
export interface Diagnoser {
  ofFile(file: string): Diagnostic[];
  ofProject(): Diagnostic[];
  /** For a compiler in another process: has it check a file that is likely to be asked about next. */
  readonly start?: (file: string) => void;
  /** The `ts.SemanticDiagnosticsBuilderProgram`, on the classic engine. */
  readonly builder?: () => object;
}

export function positionOf({ line, character }: { readonly line: number; readonly character: number }): Position {
  return { line: line + 1, column: character };
}

/** Output would overwrite a file, or an option is not allowed with emit. `--noEmit` rules these out. */
const OF_EMIT = new Set([5009, 5011, 5055, 5056, 5096]);

export function holdsWithoutEmit({ code }: { readonly code: number }): boolean {
  return !OF_EMIT.has(code);
}
