/*
 * The native compiler would rest while ESLint parses and walks a file. So it is given what the last lint makes likely: in
 * a run, the tree of the next file; in an editor, the types at the places that were asked about before the edit.
 */
import type { CompiledProgram } from '../engines/engine';
import type { SyntaxNode } from '../nodes/node-locator';

export interface TypedLint {
  readonly path: string;
  readonly text: string;
  readonly ahead: NonNullable<CompiledProgram['ahead']>;
  readonly asked: SyntaxNode[];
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

/** Where the nodes that a lint asked about are in a new text. One that starts or ends inside the edit is left out. */
export function movedNodes({ text: before, asked }: TypedLint, after: string): SyntaxNode[] {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  const shift = after.length - before.length;
  let tail = before.length;
  while (tail > head && tail + shift > head && before.charCodeAt(tail - 1) === after.charCodeAt(tail - 1 + shift))
    tail--;
  const move = (offset: number): number => (offset <= head ? offset : offset >= tail ? offset + shift : NaN);
  return asked.flatMap(({ type, range }) => {
    const moved = range && ([move(range[0]), move(range[1])] as const);
    return moved && moved[0] < moved[1] ? [{ type, range: moved }] : [];
  });
}
