import js from '@eslint/js';
import plugin from '@typeward/eslint-plugin';
import parser from '@typeward/parser';
import { createFolder, type Folder } from '@typeward/testing';
import debug from 'debug';
import { ESLint } from 'eslint';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import unicorn from 'eslint-plugin-unicorn';
import svelteParser from 'svelte-eslint-parser';
import tseslint from 'typescript-eslint';
import { afterEach, describe, expect, it, vi } from 'vitest';
import vueParser from 'vue-eslint-parser';

const TSCONFIG = { compilerOptions: { strict: true, lib: ['es2022'], types: [], jsx: 'preserve', module: 'preserve' } };
const FLOATING = { plugins: { typeward: plugin }, rules: { 'typeward/no-floating-promises': 'error' } };

async function lint(folder: Folder, files: string | string[], ...config: object[]) {
  const eslint = new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig: config });
  const results = await eslint.lintFiles(files);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(message => ({ ...message, file: filePath.slice(folder.root.length + 1) })),
  );
}
const places = (messages: Awaited<ReturnType<typeof lint>>) =>
  messages.map(({ file, line, column, ruleId, message }) => `${file}:${line}:${column} ${ruleId ?? message}`);

/** The programs that are built from now on, as `DEBUG` tells of them. */
function watchBuilds() {
  const log = vi.spyOn(debug, 'log').mockImplementation(() => undefined);
  debug.enable('typeward:*');
  return () => log.mock.calls.filter(([line]) => String(line).includes('building')).length;
}
afterEach(() => {
  debug.disable();
  vi.restoreAllMocks();
  parser.clearCaches();
});

it('gives the rules of other plugins the same reports and fixes as the peer’s parser does', async () => {
  const folder = createFolder({
    'tsconfig.json': TSCONFIG,
    'hooks.ts': `export declare function useEffect(run: () => void, on: unknown[]): void;
export declare function useState<T>(first: T): [T, (next: T) => void];
export { View } from './view';
export default interface Props { id: number; names?: readonly string[] }
export enum Kind { A, B = 'b' }
export abstract class Base<T> { constructor(private value: T, public other = null) {} abstract run(): void; get = () => this.value as any }
`,
    'view.tsx': `import { useEffect, useState, missing } from './hooks';
import type Props from './hooks';
import { Kind } from './hooks';
export function View({ id, names }: Props) {
  if (id > 1) useState<number>(0);
  useEffect(() => { names!.forEach(name => parseInt(name) + id); }, []);
  const unused = <const T,>(value: T) => value == undefined ? Promise.resolve(Kind.A) : /[0-9]/.test(\`\${value}\`);
  for (let i = 0; i < names!.length; i++) debugger;
  return <b title="a &amp; b">{id && missing} &nbsp;</b>;
}
`,
  });
  const lintWith = (chosen: object) =>
    lint(
      folder,
      '*.{ts,tsx}',
      js.configs.recommended,
      ...tseslint.configs.all,
      unicorn.configs.all,
      reactHooks.configs.flat.recommended,
      {
        languageOptions: { parser: chosen, parserOptions: { project: true, tsconfigRootDir: folder.root } },
        plugins: { 'import-x': importX },
        settings: {
          'import-x/extensions': ['.ts', '.tsx'],
          'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
        },
        rules: Object.fromEntries(
          ['named', 'no-cycle', 'no-duplicates', 'export'].map(name => [`import-x/${name}`, 'error']),
        ),
      },
    );
  const ours = await lintWith(parser);
  expect(ours).toEqual(await lintWith(tseslint.parser));
  expect(ours.map(({ ruleId }) => ruleId)).toEqual(
    expect.arrayContaining([
      ...['no-debugger', '@typescript-eslint/no-unsafe-return', 'unicorn/no-array-for-each', 'import-x/no-cycle'],
      ...['react-hooks/rules-of-hooks', 'react-hooks/exhaustive-deps'],
    ]),
  );
});

describe('a rule that holds a ts.Program', () => {
  const config = (parserOptions: object, rule: string) => ({
    files: ['*.ts'],
    languageOptions: { parser, parserOptions },
    plugins: { peer: tseslint.plugin },
    rules: { [`peer/${rule}`]: 'error' },
  });
  const project = () => createFolder({ 'tsconfig.json': TSCONFIG, 'a.ts': 'export const a: number = 1 as any;' });

  it('is the only reason to build one', async () => {
    const builds = watchBuilds();
    const messages = await lint(project(), 'a.ts', config({ projectService: true }, 'no-explicit-any'));
    expect([places(messages), builds()]).toEqual([['a.ts:1:31 peer/no-explicit-any'], 0]);
  });

  it('gets a classic one under the native engine', async () => {
    const builds = watchBuilds();
    const messages = await lint(project(), 'a.ts', config({ engine: 'native' }, 'no-unsafe-assignment'));
    expect([places(messages), builds()]).toEqual([['a.ts:1:14 peer/no-unsafe-assignment'], 1]);
  });
});

describe('our rules under another parser', () => {
  const project = () =>
    createFolder({
      'tsconfig.json': TSCONFIG,
      'a.ts': 'export const f = async () => {};\nf();',
      'b.js': `import { f } from './a';\nf();`,
    });

  it.for([
    ['use the peer’s program', { project: true }, 0],
    ['build their own if the peer has none', {}, 1],
  ] as const)('%s', async ([, options, expected]) => {
    const [folder, builds] = [project(), watchBuilds()];
    const languageOptions = { parser: tseslint.parser, parserOptions: { ...options, tsconfigRootDir: folder.root } };
    const messages = await lint(folder, 'a.ts', { files: ['*.ts'], languageOptions, ...FLOATING });
    expect([places(messages), builds()]).toEqual([['a.ts:2:1 typeward/no-floating-promises'], expected]);
  });

  it('run on ESLint’s own', async () => {
    expect(places(await lint(project(), 'b.js', FLOATING))).toEqual(['b.js:2:1 typeward/no-floating-promises']);
  });
});

it('lints Vue and Svelte components in turn, with one more program for the code that Svelte adds', async () => {
  const script = `<script lang="ts">\nimport { load } from './load';\nconst count: number = 1;\nload();\nconst bad: string = JSON.parse('');\n</script>`;
  const folder = createFolder({
    'tsconfig.json': TSCONFIG,
    'load.ts': 'export const load = async () => {};\nload();',
    'a.vue': `<template><p :title="count + 1" @click="count++">{{ count }}</p></template>\n${script}`,
    'b.svelte': `<p title={String(count)}>{count}</p>\n${script}`,
    'c.vue': `\n${script.replace('<script', '<script setup')}`,
  });
  const parserOptions = { parser, extraFileExtensions: ['.vue', '.svelte'], projectService: true };
  const builds = watchBuilds();
  const messages = await lint(
    folder,
    ['a.vue', 'b.svelte', 'load.ts', 'c.vue'],
    { ...FLOATING, languageOptions: { parser, parserOptions } },
    { files: ['*.ts'] },
    { files: ['*.vue'], languageOptions: { parser: vueParser } },
    { files: ['*.svelte'], languageOptions: { parser: svelteParser } },
    { plugins: { peer: tseslint.plugin }, rules: { 'peer/no-unsafe-assignment': 'error' } },
  );
  const inComponent = (file: string) => [
    `${file}:5:1 typeward/no-floating-promises`,
    `${file}:6:7 peer/no-unsafe-assignment`,
  ];
  expect(places(messages).sort()).toEqual([
    ...['a.vue', 'b.svelte', 'c.vue'].flatMap(inComponent),
    'load.ts:2:1 typeward/no-floating-promises',
  ]);
  expect(builds()).toBe(2);
});
