import type { Located, Position } from './syntax';

/** Turns offsets into lines and columns, in constant time. */
export class Lines {
  readonly #starts = [0, 0];
  readonly #lineAt: Uint32Array;

  constructor(text: string) {
    this.#lineAt = new Uint32Array(text.length + 1);
    const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
    let start = 0;
    while (lineEnd.test(text)) {
      this.#lineAt.fill(this.#starts.length - 1, start, lineEnd.lastIndex);
      this.#starts.push((start = lineEnd.lastIndex));
    }
    this.#lineAt.fill(this.#starts.length - 1, start);
  }

  position(offset: number): Position {
    const line = this.#lineAt[offset] as number;
    return { line, column: offset - (this.#starts[line] as number) };
  }

  location(start: number, end: number): Located['loc'] {
    return { start: this.position(start), end: this.position(end) };
  }
}
