import fs from 'node:fs';
import path from 'node:path';
import plugin from '@typeward/eslint-plugin';
import { createFolder, ENGINES } from '@typeward/testing';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { ask, SMALL } from './ask';
import cases from './cases/projects.json';
import { watchWarnings } from './watch';

const APP = { 'src/a.ts': 'import { b } from "./b"; b;', 'src/b.ts': 'export const b = 1;' };
const PROBE = 'declare const box: { value?: 1 }; box.value; export {};';
const BROKEN = '{\n "extends": "./gone.json" }';

describe.for(ENGINES)('on %s', engine => {
  // The answers are model-labelled: just the lines that end in `//!` are reported.
  it.for(cases)('$id', async ({ files, links = {}, lint, rules, parserOptions }) => {
    watchWarnings();
    const folder = createFolder({ 'package.json': { type: 'module' }, ...files });
    for (const [link, target] of Object.entries(links)) folder.link(link, target);
    const overrideConfig = [
      plugin.configs.base,
      { languageOptions: { parserOptions: { ...parserOptions, engine, tsconfigRootDir: folder.root } } },
      { rules: Object.fromEntries(Object.entries(rules).map(([name, level]) => [`typeward/${name}`, level])) },
    ];
    const results = await new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig }).lintFiles(lint);
    const reported = results.flatMap(({ filePath, messages }) => messages.map(({ line }) => `${filePath}:${line}`));
    const marked = Object.entries<string>(files).flatMap(([file, text]) =>
      text.split('\n').flatMap((line, index) => (line.endsWith('//!') ? `${folder.path(file)}:${index + 1}` : [])),
    );
    expect(results).not.toHaveLength(0);
    expect(reported.sort()).toEqual(marked.sort());
  });

  describe('JSDoc', () => {
    const typesIn = (text: string, file = 'a.js') => {
      const folder = createFolder({ 'jsconfig.json': { compilerOptions: { ...SMALL, checkJs: true } }, [file]: text });
      return ask(folder.path(file), { engine }).types;
    };

    it.for([
      ['casts an expression', '/** @type {Date} */ (String(1));', 'Date'],
      ['casts from outside plain parentheses', '/** @type {Date} */ (((String(1))));', 'Date'],
      ['casts twice', '/** @type {Date} */ (/** @type {unknown} */ (1 + 1));', 'Date'],
      ['does not cast by @satisfies', '/** @satisfies {string | number} */ (String(1));', 'string'],
      ['leaves what is inside a cast its type', '/** @type {any} */ (function () { String(1); });', 'any, string'],
      [
        'leaves the body of a function its types',
        '/** @template T\n * @param {T} a\n * @returns {void} */\nfunction f(a) { a; }',
        'T',
      ],
      ['leaves what is around a typedef its types', 'function f() { 1;\n/** @typedef {Date} D */\n2; }\n3;', '1, 2, 3'],
    ])('%s', ([, text, expected]) => {
      expect(typesIn(text)).toBe(expected);
    });

    it('casts nothing in TypeScript', () => {
      expect(typesIn('/** @type {Date} */ (String(1));', 'a.ts')).toBe('string');
    });
  });

  it.for([
    [
      'an unknown option',
      '{\n"compilerOptions": { "lib": ["es5"], "strikt": true } }',
      /tsconfig\.json:2:38: .*strikt/,
    ],
    ['an unknown value', '{\n"compilerOptions": { "lib": ["es5"], "target": "es2999" } }', /json:2:\d+: .*target/],
    [
      'a missing reference',
      '{ "compilerOptions": { "lib": ["es5"] },\n  "references": [{ "path": "gone" }] }',
      /tsconfig\.json:2:3: It references .*gone\/tsconfig\.json, which does not exist/,
    ],
    [
      'a broken reference',
      '{ "compilerOptions": { "lib": ["es5"] }, "references": [{ "path": "docs" }] }',
      /docs\/tsconfig\.json:2:\d+: .*gone\.json/,
    ],
  ] as const)('warns once of %s, and goes on', ([, config, message]) => {
    const warnings = watchWarnings();
    const folder = createFolder({ ...APP, 'tsconfig.json': config, 'docs/tsconfig.json': BROKEN });
    expect(ask(folder.path('src/a.ts'), { engine }).types).toBe('1');
    expect(ask(folder.path('src/b.ts'), { engine }, '2;').types).toBe('2');
    expect(warnings()).toEqual([expect.stringMatching(message)]);
  });

  it('stops at a file that a broken reference may hold, and gives it that project once it is mended', () => {
    const folder = createFolder({
      'tsconfig.json': { files: [], references: [{ path: 'tsconfig.app.json' }] },
      'tsconfig.app.json': BROKEN,
      ...APP,
    });
    expect(() => ask(folder.path('src/a.ts'), { engine })).toThrow(/tsconfig\.app\.json:2:\d+: .*gone\.json/);
    folder.write({ 'tsconfig.app.json': { compilerOptions: SMALL } });
    expect(ask(folder.path('src/a.ts'), { engine }).configFile).toBe(folder.path('tsconfig.app.json'));
  });

  it('reads a reference that was missing once it is there', () => {
    watchWarnings();
    const folder = createFolder({
      'app/tsconfig.json': { compilerOptions: SMALL, references: [{ path: '../lib' }] },
      'app/a.ts': 'import { value } from "../lib/out/index"; value;',
      'lib/index.ts': 'export const value = 1;',
    });
    expect(ask(folder.path('app/a.ts'), { engine }).types).toBe('any');
    folder.write({ 'lib/tsconfig.json': { compilerOptions: { ...SMALL, composite: true, outDir: 'out' } } });
    expect(ask(folder.path('app/a.ts'), { engine }).types).toBe('1');
  });

  it.for(['alias/a.ts', 'm/a.ts', 'zz/a.ts'])('types %s in a folder that two symlinks reach, saved or not', file => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL },
      'globals.ts': 'declare const shared: 7;',
      'm/a.ts': 'shared;',
    });
    folder.link('alias', 'm');
    folder.link('zz', 'm');
    expect(ask(folder.path(file), { engine }).types).toBe('7');
    expect(ask(folder.path(file), { engine }, '1; shared;').types).toBe('1, 7');
  });

  it('keeps the nearest options for a file that no outer project imports', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL, files: ['main.ts'] },
      'main.ts': '',
      'inner/tsconfig.json': { compilerOptions: { ...SMALL, strict: false }, files: [] },
      'inner/a.ts': PROBE,
    });
    expect(ask(folder.path('inner/a.ts'), { engine }).types).toBe('1');
  });

  it('follows a change of jsxImportSource', () => {
    const config = (jsxImportSource: string) => ({ compilerOptions: { ...SMALL, jsx: 'react-jsx', jsxImportSource } });
    const runtime = (name: string) => `export namespace JSX { interface Element { from: "${name}" } }`;
    const folder = createFolder({
      'tsconfig.json': config('one'),
      'node_modules/one/jsx-runtime.d.ts': runtime('one'),
      'node_modules/two/jsx-runtime.d.ts': runtime('two'),
      'a.tsx': '(<p />).from; export {};',
    });
    expect(ask(folder.path('a.tsx'), { engine }).types).toBe('"one"');
    folder.write({ 'tsconfig.json': config('two') });
    expect(ask(folder.path('a.tsx'), { engine }).types).toBe('"two"');
  });

  describe('unsaved text of util.ts, imported as ./Util', () => {
    const project = () =>
      createFolder({
        'tsconfig.json': { compilerOptions: SMALL, files: ['a.ts'] },
        'a.ts': 'import { value } from "./Util"; value;',
        'util.ts': 'export const value = "saved";',
      });

    it('is found on a disk that ignores case', () => {
      const folder = project();
      // Hard links make these spellings one file on any disk.
      for (const spelling of ['Util.ts', 'UTIL.TS'].map(name => path.join(folder.root, name))) {
        if (!fs.existsSync(spelling)) fs.linkSync(folder.path('util.ts'), spelling);
      }
      expect(ask(folder.path('a.ts'), { engine }).types).toBe('"saved"');
      ask(folder.path('util.ts'), { engine }, 'export const value = "unsaved";');
      expect(ask(folder.path('a.ts'), { engine }).types).toBe('"unsaved"');
      ask(folder.path('util.ts'), { engine });
      expect(ask(folder.path('a.ts'), { engine }).types).toBe('"saved"');
    });

    it.runIf(process.platform === 'linux')('is not taken for another file on a disk that tells them apart', () => {
      const folder = project();
      folder.write({ 'Util.ts': 'export const value = "other";' });
      ask(folder.path('util.ts'), { engine }, 'export const value = "unsaved";');
      expect(ask(folder.path('a.ts'), { engine }).types).toBe('"other"');
    });
  });
});
