export enum Hint {
  /** A name, even if it is spelt like a keyword. */
  Name = 1,
  /** A name that counts as a JSXIdentifier. */
  JsxName = 2,
  /** A token that only a parser can delimit starts here: see `spans`. */
  Span = 4,
  /** An operand ends here, and the next `<` or `>` starts an operator such as `>>=`. Any other stands alone. */
  AngleOperator = 8,
}

/** What the tree says about the text, without which it cannot be split into tokens. */
export class TokenHints {
  readonly flags: Uint8Array;
  /** How many JSX elements are around the node that is being built. */
  jsxDepth = 0;
  readonly spans = new Map<number, { type: string; end: number }>();

  constructor(length: number) {
    this.flags = new Uint8Array(length + 1);
  }

  add(offset: number, hint: Hint): void {
    (this.flags[offset] as number) |= hint;
  }

  remove(offset: number, hint: Hint): void {
    (this.flags[offset] as number) &= ~hint;
  }

  addSpan(type: string, start: number, end: number): void {
    if (end === start) return;
    this.add(start, Hint.Span);
    this.spans.set(start, { type, end });
  }
}
