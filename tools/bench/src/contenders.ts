import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint } from 'eslint';
import { BENCH, WORKSPACE } from './corpora';
import type { Command } from './measure';
import { toReports } from './reports';

export const PRESETS = ['recommendedTypeChecked', 'strictTypeChecked'];
export const PROMISE_RULES = ['no-floating-promises', 'no-misused-promises', 'return-await', 'await-thenable'];

const built = (name: string): string => pathToFileURL(path.join(WORKSPACE, 'packages', name, 'dist/index.js')).href;

export const LINTERS = { typeward: built('typeward'), 'stand-in': built('compat'), peer: 'typescript-eslint' };

const FILES = ['src/**/*.{ts,tsx,mts,cts}'];

/** Makes Typeward load the program and find each file in it, and asks about no type. */
const LOADING_ENTRY = `{
    plugins: { bench: { rules: { load: { create: context => (services.getTypeServices(context).checker, {}) } } } },
    rules: { 'bench/load': 'error' },
  },`;

export interface Setup {
  readonly linter: keyof typeof LINTERS;
  readonly parserOptions: object;
  readonly rules?: readonly string[];
  /** As users get it, with the core rules that it turns on. */
  readonly preset?: string;
  readonly cache?: boolean;
  readonly loadsProgram?: boolean;
  /** In place of all TypeScript in `src`. */
  readonly files?: readonly string[];
}

export const PEER_SETUPS = {
  'peer, project': { linter: 'peer', parserOptions: { project: 'tsconfig.json' } },
  'peer, projectService': { linter: 'peer', parserOptions: { projectService: true } },
  'peer, tsgo': { linter: 'peer', parserOptions: { projectService: { EXPERIMENTAL_backend: 'tsgo' } } },
} satisfies Record<string, Setup>;

export const SETUPS = {
  ...PEER_SETUPS,
  classic: { linter: 'typeward', parserOptions: { engine: 'classic' } },
  'classic, stand-in': { linter: 'stand-in', parserOptions: { projectService: true, engine: 'classic' } },
  native: { linter: 'typeward', parserOptions: { engine: 'native' } },
} satisfies Record<string, Setup>;

/** Writes the ESLint config for a setup into the folder that it is to lint. */
export function writeConfig(
  folder: string,
  name: string,
  { linter, parserOptions, rules = [], preset, cache, loadsProgram, files = FILES }: Setup,
): string {
  const prefix = linter === 'typeward' ? 'typeward' : '@typescript-eslint';
  const entry = {
    files,
    linterOptions: { reportUnusedDisableDirectives: false },
    rules: Object.fromEntries(rules.map(rule => [`${prefix}/${rule}`, 'error'])),
  };
  const languageOptions = `{ parser: linter.parser, parserOptions: ${JSON.stringify({ ...parserOptions, tsconfigRootDir: folder })} }`;
  const text = `import linter from ${JSON.stringify(LINTERS[linter])};
${loadsProgram ? `import services from ${JSON.stringify(built('parser-services'))};` : ''}
export default [
  ${preset ? `...linter.configs.${preset},` : ''}
  { ...${JSON.stringify(entry)}, plugins: { '${prefix}': linter.plugin }, languageOptions: ${languageOptions} },
  ${cache ? '...linter.configs.cache,' : ''}
  ${loadsProgram ? LOADING_ENTRY : ''}
];`;
  const file = path.join(folder, `${name.replace(/\W+/g, '-')}.config.mjs`);
  fs.writeFileSync(file, text);
  return file;
}

export function eslintCommand(folder: string, name: string, setup: Setup, more: readonly string[] = []): Command {
  const flags = ['--config', writeConfig(folder, name, setup), '--format', 'json', '--no-inline-config', ...more];
  const cache = setup.cache ? ['--cache', '--cache-location', path.join(BENCH, 'node_modules/.cache/eslint')] : [];
  return {
    args: [path.join(BENCH, 'node_modules/eslint/bin/eslint.js'), ...flags, ...cache, ...(setup.files ?? ['src'])],
    cwd: folder,
  };
}

/** `file:line:column rule` for each report in the output of ESLint or oxlint. */
export function positionsIn(stdout: string, folder: string): string[] {
  if (stdout.startsWith('[')) return toReports(JSON.parse(stdout) as ESLint.LintResult[], folder).positions;
  return Array.from(stdout.matchAll(/^(\S+:\d+:\d+): .*\(([\w-]+)\)\]$/gm), ([, place, rule]) => `${place} ${rule}`);
}
