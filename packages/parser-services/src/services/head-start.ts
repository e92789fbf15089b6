/* The native compiler would rest while ESLint analyses a file. So the program of the last lint starts on the next file. */
import type { CompiledProgram } from '../engines/engine';

interface TypedLint {
  readonly path: string;
  readonly ahead: NonNullable<CompiledProgram['ahead']>;
}

let lastLint: TypedLint | undefined;

export function rememberLint(lint: TypedLint): void {
  lastLint = lint;
}

/** The lint before this one, if it used the native engine. */
export function takeLastLint(): TypedLint | undefined {
  const lint = lastLint;
  lastLint = undefined;
  return lint;
}
