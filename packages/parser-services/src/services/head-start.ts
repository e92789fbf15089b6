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

/**
 * For a parser to wrap its work on a file that ESLint is about to lint. Where errors are wanted, the compiler has two things
 * to do: it starts on the file's types now, and on its errors once it is parsed.
 */
export function parsingForLint<Parsed>(filePath: string, text: string, parse: () => Parsed): Parsed {
  const file = absolute(filePath);
  const last = lastLint;
  // The same file again has another text, and so gets another program.
  const isStarted = last?.diagnoser && last.path !== file && isSourceFile(file) && last.ahead.prepare(file, text);
  const parsed = parse();
  if (isStarted) withoutBatches(() => last.diagnoser?.start?.(file));
  return parsed;
}

/** The lint before this one, if it used the native engine. */
export function takeLastLint(): TypedLint | undefined {
  const lint = lastLint;
  lastLint = undefined;
  return lint;
}
