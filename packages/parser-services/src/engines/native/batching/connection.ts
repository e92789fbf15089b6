/** What the `.gen` form of a method of the API yields. */
export interface Request {
  readonly method: string;
  readonly params: Readonly<Record<string, unknown>>;
}

/** The way to one child process. */
export interface Connection {
  ask(request: Request): unknown;
  /**
   * `undefined` if any of them failed.
   *
   * @param meanwhile May be called while the compiler works. What it throws is thrown once the answers have come.
   */
  askAll(requests: readonly Request[], meanwhile: () => void): readonly unknown[] | undefined;
}
