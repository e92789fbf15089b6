import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import fc from 'fast-check';
import { BODY, EDITED } from './cached';
import { eslintCommand, SETUPS } from './contenders';
import { BENCH, corpusFolder } from './corpora';
import { type Command, measure, type Plan, printTable, race, ratio, runners } from './measure';
import { missingFrom } from './reports';

const COMPILERS = { classic: 'typescript', native: '@typescript/native' } as const;
type EngineName = keyof typeof COMPILERS;

function tscCommand(folder: string, engine: EngineName): Command {
  return {
    args: [path.join(BENCH, 'node_modules', COMPILERS[engine], 'bin/tsc'), '--noEmit', '--pretty', 'false'],
    cwd: folder,
    exitCodes: [0, 1, 2],
  };
}

/** Edits that leave the syntax sound, and mostly break the types, here or in other files. */
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/: string\b/g, ': number'],
  [/: boolean\b/g, ': string'],
  [/\.length\b/g, '.lenght'],
  [/^export (?=const \w|function \w|class \w)/gm, ''],
];

function plantErrors(folder: string): void {
  const files = fs
    .readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter(file => file.endsWith('.ts'))
    .sort();
  const picks = fc.sample(fc.tuple(fc.constantFrom(...files), fc.constantFrom(...FAULTS), fc.nat()), {
    seed: 23,
    numRuns: 60,
  });
  for (const [name, [pattern, replacement], nth] of picks) {
    const file = path.join(folder, 'src', name);
    const text = fs.readFileSync(file, 'utf8');
    const places = [...text.matchAll(pattern)];
    const place = places[nth % places.length];
    if (place)
      fs.writeFileSync(file, text.slice(0, place.index) + replacement + text.slice(place.index + place[0].length));
  }
}

/** Holds no-type-errors to `tsc --noEmit` of the same version, on a copy of each corpus with seeded errors. */
export async function typeErrors({ corpora, engines }: Plan): Promise<void> {
  const rows: string[][] = [];
  for (const corpus of corpora) {
    const folder = `${corpusFolder(corpus)}-planted`;
    fs.rmSync(folder, { recursive: true, force: true });
    fs.cpSync(corpusFolder(corpus), folder, { recursive: true });
    plantErrors(folder);
    for (const engine of engines as EngineName[]) {
      const printed = (await measure(tscCommand(folder, engine))).stdout.matchAll(
        /^(\S+)\((\d+),(\d+)\): error (TS\d+)/gm,
      );
      const expected = Array.from(printed, ([, file, line, column, code]) => `${file}:${line}:${column} ${code}`);
      const { stdout } = await measure(eslintCommand(folder, engine, { ...SETUPS[engine], rules: ['no-type-errors'] }));
      const found = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
        messages.map(
          ({ line, column, message }) =>
            `${path.relative(folder, filePath)}:${line}:${column} ${message.split(':')[0]}`,
        ),
      );
      const [lost, extra] = [missingFrom(expected, found), missingFrom(found, expected)];
      for (const error of lost) console.log(`${corpus} on ${engine}, only tsc: ${error}`);
      for (const error of extra) console.log(`${corpus} on ${engine}, only ours: ${error}`);
      rows.push([corpus, engine, ...[expected, lost, extra].map(({ length }) => String(length))]);
    }
    fs.rmSync(folder, { recursive: true });
  }
  printTable('no-type-errors against tsc', ['Sources', 'Engine', 'Errors', 'Lost', 'Extra'], rows);
}

const PRESET = { preset: 'recommendedTypeChecked' };
const WITH_CHECK = { ...PRESET, rules: ['no-type-errors'] };
const seconds = (value: number): string => `${value.toFixed(2)} s`;

/** One run that lints and checks, against a lint and `tsc` one after the other. */
export async function typeCheck({ corpora, engines, rounds }: Plan): Promise<void> {
  const rows: string[][] = [];
  for (const corpus of corpora) {
    const folder = corpusFolder(corpus);
    for (const engine of engines as EngineName[]) {
      const commands = {
        lint: eslintCommand(folder, `${engine} preset`, { ...SETUPS[engine], ...PRESET }),
        tsc: tscCommand(folder, engine),
        both: eslintCommand(folder, `${engine} checking`, { ...SETUPS[engine], ...WITH_CHECK }),
      };
      const [lint = NaN, tsc = NaN, both = NaN] = Object.values(await race(runners(commands), rounds)).map(
        result => result.seconds,
      );
      rows.push([corpus, engine, ...[lint, tsc, both].map(seconds), ratio(lint + tsc, both)]);
    }
  }
  printTable(
    'recommendedTypeChecked and the type check',
    ['Sources', 'Engine', 'Lint', 'tsc', 'In one run', 'Speed'],
    rows,
  );
}

/** The same run from the cache, after an edit of one body, against a cold `tsc`. */
export async function cachedTypeCheck({ engines, rounds }: Plan): Promise<void> {
  const folder = corpusFolder('effect');
  const file = path.join(folder, EDITED);
  const original = fs.readFileSync(file, 'utf8');
  const rows: string[][] = [];
  let edits = 0;
  try {
    for (const engine of engines as EngineName[]) {
      const command = eslintCommand(folder, `${engine} cached checking`, {
        ...SETUPS[engine],
        ...WITH_CHECK,
        cache: true,
      });
      await measure(command);
      const contenders = {
        tsc: () => measure(tscCommand(folder, engine)),
        edited() {
          fs.writeFileSync(file, original.replace(BODY, ` void ${++edits};`));
          return measure(command);
        },
      };
      const [tsc = NaN, edited = NaN] = Object.values(await race(contenders, rounds)).map(result => result.seconds);
      rows.push([engine, seconds(tsc), seconds(edited), ratio(tsc, edited)]);
    }
  } finally {
    fs.writeFileSync(file, original);
  }
  printTable('The type check with the cache: effect', ['Engine', 'Cold tsc', 'One body edited', 'Speed'], rows);
}
