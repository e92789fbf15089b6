import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint } from 'eslint';
import { BENCH, WORKSPACE } from './corpora';
import type { Command } from './measure';
import { toReports } from './reports';

export const RULES = ['no-floating-promises', 'no-misused-promises', 'return-await', 'await-thenable'];
export const TYPEWARD = pathToFileURL(path.join(WORKSPACE, 'packages/typeward/dist/index.js')).href;

const SERVICES = pathToFileURL(path.join(WORKSPACE, 'packages/parser-services/dist/index.js')).href;

/** Makes Typeward load the program and find each file in it, and asks about no type. */
const LOADING_ENTRY = `{
    files: ['src/**/*.ts'],
    plugins: { bench: { rules: { load: { create: context => (services.getTypeServices(context).checker, {}) } } } },
    rules: { 'bench/load': 'error' },
  },`;

const presetEntry = (preset: string): string => `{
    rules: Object.fromEntries(
      Object.entries(linter.configs.${preset}.at(-1).rules)
        .filter(([id]) => id.includes('/'))
        .map(([id, entry]) => [id.replace(/.*\\//, 'linter/'), entry]),
    ),
    files: ['src/**/*.{ts,tsx,mts,cts}'],
  },`;

export interface Setup {
  readonly linter: 'typeward' | 'peer';
  readonly parserOptions: object;
  readonly rules?: readonly string[];
  /** Its rules are added to `rules`, without the core rules that it turns on. */
  readonly preset?: string;
  readonly cache?: boolean;
  readonly loadsProgram?: boolean;
}

export const SETUPS = {
  'peer, project': { linter: 'peer', parserOptions: { project: 'tsconfig.json' } },
  'peer, projectService': { linter: 'peer', parserOptions: { projectService: true } },
  'peer, tsgo': { linter: 'peer', parserOptions: { projectService: { EXPERIMENTAL_backend: 'tsgo' } } },
  classic: { linter: 'typeward', parserOptions: { engine: 'classic' } },
  native: { linter: 'typeward', parserOptions: { engine: 'native' } },
  floor: { linter: 'typeward', parserOptions: {}, rules: [] },
  'floor, with the native program': {
    linter: 'typeward',
    parserOptions: { engine: 'native' },
    rules: [],
    loadsProgram: true,
  },
} satisfies Record<string, Setup>;

/** Writes the ESLint config for a setup into the folder that it is to lint. */
export function writeConfig(
  folder: string,
  name: string,
  { linter, parserOptions, rules = RULES, preset, cache, loadsProgram }: Setup,
): string {
  const entry = {
    files: ['src/**/*.{ts,tsx,mts,cts}'],
    linterOptions: { reportUnusedDisableDirectives: false },
    rules: Object.fromEntries(rules.map(rule => [`linter/${rule}`, 'error'])),
  };
  const languageOptions = `{ parser: linter.parser, parserOptions: ${JSON.stringify({ ...parserOptions, tsconfigRootDir: folder })} }`;
  const text = `import linter from ${JSON.stringify(linter === 'peer' ? 'typescript-eslint' : TYPEWARD)};
${loadsProgram ? `import services from ${JSON.stringify(SERVICES)};` : ''}
export default [
  { ...${JSON.stringify(entry)}, plugins: { linter: linter.plugin }, languageOptions: ${languageOptions} },
  ${preset ? presetEntry(preset) : ''}
  ${cache ? '...linter.configs.cache,' : ''}
  ${loadsProgram ? LOADING_ENTRY : ''}
];`;
  const file = path.join(folder, `${name.replace(/\W+/g, '-')}.config.mjs`);
  fs.writeFileSync(file, text);
  return file;
}

export function eslintCommand(folder: string, name: string, setup: Setup): Command {
  const flags = ['--config', writeConfig(folder, name, setup), '--format', 'json', '--no-inline-config'];
  const cache = setup.cache ? ['--cache', '--cache-location', path.join(BENCH, 'node_modules/.cache/eslint')] : [];
  return { args: [path.join(BENCH, 'node_modules/eslint/bin/eslint.js'), ...flags, ...cache, 'src'], cwd: folder };
}

export function oxlintCommand(folder: string): Command {
  const rules = Object.fromEntries(RULES.map(rule => [`typescript/${rule}`, 'error']));
  fs.writeFileSync(
    path.join(folder, 'oxlint.json'),
    JSON.stringify({ plugins: ['typescript'], categories: { correctness: 'off' }, rules }),
  );
  // oxlint honours .gitignore, which holds the benchmark's folder, except for files that are named.
  const files = fs
    .readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter(file => file.endsWith('.ts'));
  const flags = ['--type-aware', '--config', 'oxlint.json', '--format', 'unix'];
  return {
    args: [path.join(BENCH, 'node_modules/oxlint/bin/oxlint'), ...flags, ...files.map(file => `src/${file}`)],
    cwd: folder,
  };
}

/** `file:line:column rule` for each report in the output of one of these commands. */
export function positionsIn(stdout: string, folder: string): string[] {
  if (stdout.startsWith('[')) return toReports(JSON.parse(stdout) as ESLint.LintResult[], folder).positions;
  return Array.from(stdout.matchAll(/^(\S+:\d+:\d+): .*\(([\w-]+)\)\]$/gm), ([, place, rule]) => `${place} ${rule}`);
}
