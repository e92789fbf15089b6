import fs from 'node:fs';
import path from 'node:path';
import plugin from '@typeward/eslint-plugin';
import parser from '@typeward/parser';
import { createFolder, ENGINES, type Folder } from '@typeward/testing';
import { ESLint, type Linter } from 'eslint';
import svelteParser from 'svelte-eslint-parser';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import vueParser from 'vue-eslint-parser';

const OPTIONS = { strict: true, lib: ['es2022'], types: [], jsx: 'preserve', module: 'preserve' };
const ASYNC = 'export const load = async () => {};';
const SYNC = 'export const load = () => {};';
const FLOATING = { 'typeward/no-floating-promises': 'error' };

function project(files: Record<string, string | object>) {
  const folder = createFolder({
    'package.json': {},
    'tsconfig.json': { compilerOptions: OPTIONS, include: ['src'] },
    'src/load.ts': ASYNC,
    ...files,
  });
  folder.link('node_modules/svelte', fs.realpathSync(path.join(__dirname, '../node_modules/svelte')));
  return folder;
}

afterEach(() => parser.clearCaches());

describe.for(ENGINES)('on %s', engine => {
  function linter(folder: Folder, { rules = FLOATING, options = {}, cache = false } = {}) {
    const linted: string[] = [];
    const count = { create: ({ filename }) => (linted.push(path.basename(filename)), {}) };
    const parserOptions = { parser, engine, extraFileExtensions: ['.vue', '.svelte'], ...options };
    const overrideConfig = [
      { plugins: { typeward: plugin, test: { rules: { count } } }, rules: { ...rules, 'test/count': 'error' } },
      { languageOptions: { parser, parserOptions } },
      { files: ['**/*.ts'] },
      { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
      { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parser: svelteParser } },
      ...(cache ? plugin.configs.cache : []),
    ] as Linter.Config[];
    return { linted, eslint: new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig, cache }) };
  }
  const places = (results: ESLint.LintResult[]) =>
    results
      .flatMap(({ filePath, messages }) =>
        messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${ruleId ? line : message}`),
      )
      .sort();
  const lint = async (folder: Folder, settings = {}) => places(await linter(folder, settings).eslint.lintFiles('src'));

  /** Just the lines that hold `/*!*\/` are reported. */
  const COMPONENTS = {
    'setup.vue': `<template><p :title="a + 1" @click="a++">{{ a }}</p></template>
<script setup lang="ts">
import { load } from './load';
let a: number = 1;
load(); /*!*/
</script>`,
    'both.vue': `<script setup lang="ts">
shared(); /*!*/
import { load } from './load';
</script>
<script lang="ts">
export const shared = async () => {};
load(); /*!*/
</script>`,
    'jsx.vue': `<script lang="tsx">
import { load } from './load';
export const view = <p title="a">it's {String(<b />)}</p>;
load(); /*!*/
</script>`,
    'assertion.vue': `<script lang="ts">
declare const value: unknown;
<Promise<void>>value; /*!*/
</script>`,
    'generic.vue': `<!-- <script>load</script> -->
<script setup lang="ts" generic="T extends Promise<void>">
declare const run: () => T;
run(); /*!*/
</script>`,
    'async-own.vue': `<script setup lang="ts">\nconst own = async () => {};\nown(); /*!*/\n</script>`,
    'plain-own.vue': `<script setup lang="ts">\nconst own = () => {};\nown();\n</script>`,
    'jsdoc.vue': `<script setup>
/** @param {() => Promise<void>} run */
function call(run) {
  run(); /*!*/
}
</script>`,
    'windows.vue': `\uFEFF<template>é😀</template>\r\n<script lang='ts'>\r\n'😀';\r\nPromise.resolve(); /*!*/\r\n</script>\r\n`,
    'no-script.vue': '<template><p /></template>',
    'both.svelte': `<script module lang="ts">
export const shared = async () => {};
shared(); /*!*/
</script>
<script lang="ts">
shared(); /*!*/
</script>`,
    'runes.svelte': `<script lang="ts">
import { load } from './load';
let { save }: { save(): Promise<void> } = $props();
let task = $state(load);
const later = $derived(task);
save(); /*!*/
later(); /*!*/
</script>`,
    'markup.svelte': `<script lang="ts">
import { load } from './load';
const tasks = [load];
</script>
{#each tasks as task}
  <button onclick={() => { task(); /*!*/ }}>a</button>
{/each}
{#await load() then done}{done}{/await}`,
    'jsdoc.svelte': `<script>
/** @param {() => Promise<void>} run */
function call(run) {
  run(); /*!*/
}
</script>`,
    'plain.svelte': `<script>\nimport { load } from './load';\nload(); /*!*/\n</script>`,
    'no-script.svelte': '<p>text</p>',
    'plain.svelte.ts': `import { load } from './load';\nconst task = $state(load);\ntask(); /*!*/\nexport {};`,
  };
  const inSrc = Object.fromEntries(Object.entries(COMPONENTS).map(([name, text]) => [`src/${name}`, text]));
  const marked = Object.entries(COMPONENTS)
    .flatMap(([name, text]) =>
      text.split('\n').flatMap((line, at) => (line.includes('/*!*/') ? `${name}:${at + 1}` : [])),
    )
    .sort();

  it.for([
    ['with extraFileExtensions', {}],
    ['without them', { extraFileExtensions: [] }],
    ['with a named project', { project: true }],
  ] as const)('types every kind of component %s', async ([, options]) => {
    expect(await lint(project(inSrc), { options })).toEqual(marked);
  });

  it('runs every rule on them', async () => {
    const { eslint } = linter(project(inSrc), { rules: plugin.configs.all.rules });
    const results = await eslint.lintFiles('src');
    expect(results.flatMap(({ messages }) => messages.filter(({ fatal }) => fatal))).toEqual([]);
    expect(places(results)).toEqual(expect.arrayContaining(marked));
  });

  it('gives a component the config whose patterns include it', async () => {
    const text = '<script lang="ts">\nping();\n</script>';
    const config = (name: string, include: string[]) => ({ compilerOptions: OPTIONS, include, files: [name] });
    const folder = project({
      'tsconfig.json': { files: [], references: [{ path: 'sync.json' }, { path: 'async.json' }] },
      'sync.json': config('sync.ts', ['src/**/*.ts', 'src/*.svelte']),
      'async.json': config('async.ts', ['src/**/*.vue']),
      'sync.ts': 'declare function ping(): void;',
      'async.ts': 'declare function ping(): Promise<void>;',
      'src/a.vue': text,
      'src/b.svelte': text,
    });
    expect(await lint(folder)).toEqual(['a.vue:2']);
  });

  it('matches a specifier to the path of a component', async () => {
    const folder = project({ 'src/a.vue': COMPONENTS['async-own.vue'], 'src/b.vue': COMPONENTS['async-own.vue'] });
    const allowForKnownSafeCalls = [{ from: 'file', name: 'own', path: 'src/a.vue' }];
    const rules = { 'typeward/no-floating-promises': ['error', { allowForKnownSafeCalls }] };
    expect(await lint(folder, { rules })).toEqual(['b.vue:3']);
  });

  it.for(['vue', 'svelte'])('is never stale in a .%s file, saved or not', async extension => {
    const text = (code: string) => `<script lang="ts">\nimport { load } from './load';\n${code}\n</script>`;
    const folder = project({ [`src/a.${extension}`]: text('load();') });
    const { eslint } = linter(folder);
    const edit = async (name: string, code: string) =>
      places(await eslint.lintText(text(code), { filePath: `src/${name}.${extension}` }));
    expect(await edit('a', 'load();')).toEqual([`a.${extension}:3`]);
    expect(await edit('a', '\nload();')).toEqual([`a.${extension}:4`]);
    expect(await edit('new', 'load();')).toEqual([`new.${extension}:3`]);
    folder.write({ 'src/load.ts': SYNC });
    expect(await edit('a', '\nload();')).toEqual([]);
    expect(await edit('new', 'load();')).toEqual([]);
    folder.write({ 'src/load.ts': ASYNC, [`src/a.${extension}`]: text('\n\nload();') });
    expect(await edit('a', '\n\nload();')).toEqual([`a.${extension}:5`]);
  });

  it('lints again under --cache just the components that a change reaches', async () => {
    const folder = project({
      ...inSrc,
      'src/lazy.ts': SYNC,
      'src/lazy.svelte': `<script lang="ts"></script>\n<p onclick={async () => { (await import('./lazy')).load(); }}></p>`,
    });
    const run = async () => {
      const { eslint, linted } = linter(folder, { cache: true });
      const reports = places(await eslint.lintFiles('src'));
      parser.clearCaches();
      return { reports, linted: linted.sort() };
    };
    const { reports } = await run();
    expect(await run()).toEqual({ reports, linted: [] });
    folder.write({ 'src/lazy.ts': ASYNC });
    expect(await run()).toEqual({ reports: [...reports, 'lazy.svelte:2'].sort(), linted: ['lazy.svelte', 'lazy.ts'] });
    folder.write({ 'src/load.ts': SYNC });
    const cached = await run();
    expect(cached.reports).toEqual(await lint(folder));
    expect(cached.linted).toEqual(
      'both.vue jsx.vue load.ts markup.svelte plain.svelte plain.svelte.ts runes.svelte setup.vue'.split(' '),
    );
  });

  describe.runIf(engine === 'native')('a content mapper', () => {
    const exporting = (code: string) => `<script lang="ts">\n${code}\n</script>`;
    const mapped = (exec = [process.execPath, 'mapper.cjs']) =>
      project({
        'tsconfig.json': { compilerOptions: OPTIONS, include: ['src'], contentMappers: [{ package: 'mapper' }] },
        'node_modules/mapper/package.json': {
          name: 'mapper',
          version: '1.0.0',
          typescript: { contentMapper: { exec, extensions: ['.vue'] } },
        },
        'node_modules/mapper/mapper.cjs': fs.readFileSync(path.join(__dirname, '../fixtures/mapper.cjs')),
        'src/child.vue': exporting(ASYNC),
        'src/parent.vue': `<script setup lang="ts">\nimport { load } from './child.vue';\nload();\n</script>`,
        'src/other.svelte': `<script>\nimport { load } from './child.vue';\nload();\n</script>`,
        'src/main.ts': `import { load } from './child.vue';\nload();`,
      });
    const options = { runExternalCode: true };
    const ALL = ['main.ts:2', 'other.svelte:3', 'parent.vue:3'];

    it('is not run unless that is allowed, and a warning says so', async () => {
      const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
      onTestFinished(() => stderr.mockRestore());
      const folder = mapped();
      expect(await lint(folder)).toEqual([]);
      expect(fs.existsSync(folder.path('node_modules/mapper/started'))).toBe(false);
      expect(stderr).toHaveBeenCalledWith(expect.stringContaining('runExternalCode'));
    });

    it.for([false, true])('gives imports of components their types, with cache: %s', async cache => {
      const folder = mapped();
      const run = async () => {
        if (cache) parser.clearCaches();
        return lint(folder, { options, cache });
      };
      expect(await run()).toEqual(ALL);
      expect(fs.existsSync(folder.path('node_modules/mapper/started'))).toBe(true);
      folder.write({ 'src/child.vue': exporting(SYNC) });
      expect(await run()).toEqual([]);
      folder.write({ 'src/child.vue': exporting(ASYNC), 'src/new.ts': `import { load } from './child.vue';\nload();` });
      expect(await run()).toEqual([...ALL, 'new.ts:2'].sort());
    });

    it('stops the run if it cannot start', async () => {
      await expect(lint(mapped(['no-such-program']), { options })).rejects.toThrow(/tsconfig\.json: .*'mapper/);
    });
  });
});
