import { isDeepStrictEqual } from 'node:util';
import { type Options, TS } from './converters/converter';
import type { Json } from './tslint/config-file';

/** Gives options under which a rule reports all that it would under either of two. */
export type Merger = (first: Options, second: Options) => Options;

/** For options that only ever allow more than the defaults do. */
const noOptionsWin: Merger = () => [];

/** For options that only ever forbid more than the defaults do. */
const optionsWin: Merger = (first, second) => (first.length > 0 ? first : second);

const allEntries: Merger = (first, second) => [
  ...first,
  ...second.filter(entry => !first.some(other => isDeepStrictEqual(entry, other))),
];

/** naming-convention applies one entry to a name, so entries for the same names become one that has both checks. */
const bothConventions: Merger = (first, second) => {
  const merged = [...first] as Json[];
  for (const entry of second as Json[]) {
    const index = merged.findIndex(({ selector, modifiers, filter }) =>
      isDeepStrictEqual([selector, modifiers, filter], [entry.selector, entry.modifiers, entry.filter]),
    );
    if (index < 0) merged.push(entry);
    else merged[index] = { ...merged[index], ...entry, format: entry.format ?? merged[index]?.format ?? null };
  }
  return merged;
};

const fewestReferences: Merger = ([first], [second]) => {
  const stricter = ([kind, value]: [string, unknown]): unknown[] => [
    kind,
    value === 'always' ? (second as Json)[kind] : value,
  ];
  return [Object.fromEntries(Object.entries(first as Json).map(stricter))];
};

/** For each ESLint rule that several TSLint rules can give with different options. */
export const MERGERS: ReadonlyMap<string, Merger> = new Map(
  Object.entries({
    complexity: ([first], [second]) => [Math.min(Number(first), Number(second))],
    'no-empty': noOptionsWin,
    'no-restricted-globals': allEntries,
    'no-restricted-syntax': allEntries,
    [`${TS}consistent-type-assertions`]: optionsWin,
    [`${TS}no-require-imports`]: noOptionsWin,
    [`${TS}no-unnecessary-type-assertion`]: noOptionsWin,
    [`${TS}triple-slash-reference`]: fewestReferences,
    'typeward/await-thenable': noOptionsWin,
    'typeward/naming-convention': bothConventions,
  } satisfies Record<string, Merger>),
);
