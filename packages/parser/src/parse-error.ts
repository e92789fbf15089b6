import { Lines } from './lines';

/** ESLint shows it as "Parsing error", at this line and column. */
export class ParseError extends SyntaxError {
  readonly index: number;
  readonly lineNumber: number;
  /** Counted from zero, as typescript-eslint's parser does. */
  readonly column: number;

  constructor(message: string, text: string, offset: number) {
    super(message);
    this.index = Math.min(offset, text.length);
    const { line, column } = new Lines(text.slice(0, this.index)).position(this.index);
    this.lineNumber = line;
    this.column = column;
  }
}
