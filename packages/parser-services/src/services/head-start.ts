/* The native compiler would rest while ESLint analyses a file. So the program of the last lint starts on the next file. */
import type { Diagnoser } from '../engines/diagnostics';
import type { CompiledProgram } from '../engines/engine';
import { withoutBatches } from '../engines/native/batching/running';
import { absolute, isSourceFile } from '../paths';

interface TypedLint {
  readonly path: string;
  readonly ahead: NonNullable<CompiledProgram['ahead']>;
  /** Set if the lint has asked for errors. */
  diagnoser?: Diagnoser;
}

let lastLint: TypedLint | undefined;

export function rememberLint(lint: TypedLint): void {
  lastLint = lastLint?.path === lint.path && lastLint.ahead === lint.ahead ? lastLint : lint;
}

/** To be called when a lint asks for errors. The next is then likely to. */
export function rememberCheck(path: string, diagnoser: Diagnoser): void {
  if (lastLint?.path === path) lastLint.diagnoser = diagnoser;
}

/** For a parser to call before it parses a file that ESLint is about to lint. The compiler can check it meanwhile. */
export function expectLint(filePath: string): void {
  const file = absolute(filePath);
  // The same file again has another text, and so gets another program.
  if (!lastLint?.diagnoser || lastLint.path === file || !isSourceFile(file)) return;
  const { start } = lastLint.diagnoser;
  withoutBatches(() => start?.(file));
}

/** The lint before this one, if it used the native engine. */
export function takeLastLint(): TypedLint | undefined {
  const lint = lastLint;
  lastLint = undefined;
  return lint;
}
