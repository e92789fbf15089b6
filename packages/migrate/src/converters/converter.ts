import type { Arguments } from './arguments';

export type Options = readonly unknown[];

/**
 * By ESLint rule, how its options follow from the arguments of the TSLint rule. `undefined` leaves that rule out. The
 * keys are all that a converter can give, which is how a test finds every collision.
 */
export type Converter = Readonly<Record<string, (args: Arguments) => Options | undefined>>;

/** The prefix of our rules about TypeScript. */
export const TS = 'typeward/';

/** Converters for plain renames: each line has the TSLint rule, then its targets. `ts/` is short for the prefix. */
export function renames(table: string): Record<string, Converter> {
  const rows = table
    .trim()
    .split('\n')
    .map(line => line.trim().split(/\s+/));
  return Object.fromEntries(
    rows.map(([source = '', ...targets]) => [
      source,
      Object.fromEntries(targets.map(target => [target.replace(/^ts\//, TS), noOptions])),
    ]),
  );
}

export const noOptions = (): Options => [];

/** An object of options without its `undefined` values, or no options if that leaves nothing. */
export function optionsObject(options: Readonly<Record<string, unknown>>): Options {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.length > 0 ? [Object.fromEntries(given)] : [];
}

export function restrictedSyntax(selector: string, message: string): Converter {
  return { 'no-restricted-syntax': () => [{ selector, message }] };
}
