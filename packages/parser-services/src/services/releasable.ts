/** One lint can hold two: for Typeward's rules, and for those with a `ts.Program`. */
const MOST_HELD = 4;

/** Cells, and not their owners through a WeakRef, which would keep every one alive to the end of a synchronous loop. */
const held: { value?: unknown }[] = [];

export function releaseAll(): void {
  for (const cell of held.splice(0)) cell.value = undefined;
}

/**
 * A value that is made on first use, and again if it is used after several others were made. Each ESLint instance keeps
 * the last file that it linted, which would otherwise keep a program alive long after the workspace has dropped it.
 */
export class Releasable<Value extends object> {
  readonly #create: () => Value;
  readonly #cell: { value?: Value } = {};

  constructor(create: () => Value) {
    this.#create = create;
  }

  get(): Value {
    if (this.#cell.value) return this.#cell.value;
    const value = (this.#cell.value = this.#create());
    const oldest = held.push(this.#cell) > MOST_HELD ? held.shift() : undefined;
    if (oldest) oldest.value = undefined;
    return value;
  }
}
