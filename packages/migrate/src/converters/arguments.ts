import { isJson } from '../tslint/config-file';

/** The arguments of a TSLint rule. What no converter has taken is left over, and is reported. */
export class Arguments {
  readonly #values: readonly unknown[];
  readonly #taken = new Set<unknown>();
  readonly #takenKeys = new Set<string>();
  readonly notes = new Set<string>();

  constructor(values: readonly unknown[]) {
    this.#values = values;
  }

  /** Whether a flag is given, as a word or as a key that is `true`. */
  has(flag: string): boolean {
    return this.take(value => value === flag).length > 0 || this.get(flag) === true;
  }

  /** Takes a flag that needs no option, since the ESLint rule always acts on it. */
  implied(flag: string): void {
    this.has(flag);
  }

  /** The value of a key in an object of options. */
  get(key: string): unknown {
    this.#takenKeys.add(key);
    return this.#values.filter(isJson).find(options => Object.hasOwn(options, key))?.[key];
  }

  /** The first whole number that is at least `minimum`. ESLint refuses any other for a limit. */
  number(minimum = 0): number | undefined {
    const found = this.#values.find(value => Number.isSafeInteger(value) && (value as number) >= minimum);
    return this.take(value => value === found)[0] as number | undefined;
  }

  numbers(): number[] {
    return this.take(value => typeof value === 'number') as number[];
  }

  strings(): string[] {
    return [...new Set(this.take(value => typeof value === 'string') as string[])];
  }

  take(test: (value: unknown) => boolean): unknown[] {
    const found = this.#values.filter(test);
    for (const value of found) this.#taken.add(value);
    return found;
  }

  /** Says in the summary how the converted rule differs. */
  note(text: string): void {
    this.notes.add(text);
  }

  leftOver(): unknown[] {
    return this.#values.flatMap(value => {
      if (this.#taken.has(value)) return [];
      if (!isJson(value)) return [value];
      const rest = Object.entries(value).filter(([key]) => !this.#takenKeys.has(key));
      return rest.length > 0 ? [Object.fromEntries(rest)] : [];
    });
  }
}

export function stringsIn(value: unknown): string[] {
  return [...new Set([value].flat().filter(entry => typeof entry === 'string'))];
}
