/*
 * ESLint keys a cached result on the file and on its serialised config. These entries give every file a config of its
 * own, which serialises with a token for the file's types: each file gets a serial number, entry N applies to the files whose
 * number has bit N set, and the merged `settings` spell the number out for `toJSON`.
 */
import { randomUUID } from 'node:crypto';
import { beginCachedRun, cacheTokenOf, followReusedInstances, type MergedConfig } from '@typeward/parser-services';
import type { Linter } from 'eslint';

/** Symbols, since some plugins key their own caches on `settings`, and must not see them differ from file to file. */
const BITS = Array.from({ length: 22 }, (_, bit) => Symbol(`bit ${bit}`));

/** Stands in for a token if ESLint serialises in a way that this was not written for, so that it lints again. */
const THIS_PROCESS = randomUUID();

const serials = new Map<string, number>();
const files: (string | undefined)[] = [undefined];

function serialOf(file: string): number {
  let serial = serials.get(file);
  if (serial === undefined) serials.set(file, (serial = files.push(file) - 1));
  return serial < 2 ** BITS.length ? serial : 0;
}

/** ESLint's cache calls it without an argument. `JSON.stringify`, as in `--print-config`, passes one. */
function toJSON(this: Readonly<Record<symbol, unknown>>, key?: string): string {
  const serial = BITS.reduce((sum, symbol, bit) => (this[symbol] ? sum + 2 ** bit : sum), 0);
  const file = key === undefined ? files[serial] : undefined;
  if (key === undefined) followReusedInstances(holdsToken);
  return file === undefined ? THIS_PROCESS : cacheTokenOf(file);
}

function holdsToken({ settings }: MergedConfig): boolean {
  return (settings?.['typeward/cache'] as { toJSON?: unknown } | undefined)?.toJSON === toJSON;
}

function bitEntry(symbol: symbol, bit: number): Linter.Config {
  const isLeftOut = (file: string): boolean => {
    if (bit === 0) beginCachedRun(file);
    return (serialOf(file) & (1 << bit)) === 0;
  };
  return {
    name: `typeward/cache/${bit}`,
    // With no `files`, the entry makes no further file lintable. ESLint takes a function here, though its types do not.
    ignores: [isLeftOut as unknown as string],
    settings: { 'typeward/cache': { [symbol]: true } },
  };
}

export const cache: Linter.Config[] = [
  { name: 'typeward/cache', settings: { 'typeward/cache': { toJSON, process: THIS_PROCESS } } },
  ...BITS.map(bitEntry),
];
