/** Turns the line and column of a report, which count from 1, into an offset in this text. */
export function offsetsIn(text: string): (line: number, column: number) => number {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), end => end.index + end[0].length)];
  return (line, column) => (lineStarts[line - 1] ?? 0) + column - 1;
}
