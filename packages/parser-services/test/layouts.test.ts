import { createFolder, ENGINES } from '@typeward/testing';
import ts from 'typescript';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createParserServices, createProgram } from '../src';
import { ClassicEngine } from '../src/engines/classic/engine';
import { NativeEngine } from '../src/engines/native/engine';
import { ask, SMALL } from './ask';

/** Its type tells whether `strict` is on. */
const PROBE = 'declare const box: { value?: 1 }; box.value; export {};';
const [STRICT, LAX] = ['1 | undefined', '1'];
const lax = { ...SMALL, strict: false };

describe.for(ENGINES)('on %s', engine => {
  it('gives a file the nearest config that includes it, through references and past one that does not', () => {
    const folder = createFolder({
      'tsconfig.json': { files: [], references: [{ path: 'tsconfig.app.json' }, { path: 'lib' }] },
      'tsconfig.app.json': { compilerOptions: SMALL, include: ['app'], references: [{ path: 'lib' }] },
      'app/nested/tsconfig.json': { compilerOptions: lax, files: ['own.ts'] },
      'app/nested/own.ts': PROBE,
      'app/nested/outer.ts': `import { value } from '../../lib/out/index.js'; value; ${PROBE}`,
      'lib/tsconfig.json': { compilerOptions: { ...SMALL, composite: true, outDir: 'out' } },
      'lib/index.ts': 'export const value = "unbuilt";',
      'web/jsconfig.json': { compilerOptions: SMALL },
      'web/page.js': 'const title = "page"; title;',
    });
    expect(ask(folder.path('app/nested/own.ts'), { engine })).toMatchObject({ types: LAX });
    expect(ask(folder.path('app/nested/outer.ts'), { engine })).toMatchObject({
      types: `"unbuilt", ${STRICT}`,
      configFile: folder.path('tsconfig.app.json'),
    });
    expect(ask(folder.path('web/page.js'), { engine })).toMatchObject({
      types: '"page"',
      configFile: folder.path('web/jsconfig.json'),
    });
  });

  it('reads an unbuilt workspace package from source, also when the root is reached through a symlink', () => {
    const folder = createFolder({
      'real/app/tsconfig.json': { compilerOptions: SMALL, references: [{ path: '../lib' }] },
      'real/app/a.ts': 'import { value } from "lib"; value;',
      'real/lib/package.json': { name: 'lib', main: 'dist/index.js' },
      'real/lib/tsconfig.json': { compilerOptions: { ...SMALL, composite: true, outDir: 'dist' } },
      'real/lib/index.ts': 'export const value = 1;',
    });
    folder.link('real/node_modules/lib', 'real/lib');
    folder.link('link', 'real');
    expect(ask(folder.path('real/app/a.ts'), { engine }).types).toBe('1');
    expect(ask(folder.path('link/app/a.ts'), { engine }).types).toBe('1');
    ask(folder.path('link/lib/index.ts'), { engine }, 'export const value = 2;');
    expect(ask(folder.path('link/app/a.ts'), { engine }).types).toBe('2');
  });

  it('matches options that hold real paths to files that are reached through a symlink', () => {
    const folder = createFolder({
      'real/tsconfig.json': { compilerOptions: SMALL, include: ['src'] },
      'real/lint.json': { compilerOptions: lax, include: ['src'] },
      'real/src/a.ts': 'shared;',
      'real/src/b.ts': 'const shared = 7;',
      'real/tool.ts': PROBE,
    });
    folder.link('link', 'real');
    const options = { engine, tsconfigRootDir: folder.path('real') };
    expect(ask(folder.path('link/src/a.ts'), { ...options, project: 'lint.json' }).types).toBe('7');
    const projectService = { allowDefaultProject: ['*.ts'], defaultProject: 'lint.json' };
    expect(ask(folder.path('link/tool.ts'), { ...options, projectService }).types).toBe(LAX);
  });

  it('gives a file that no config of a solution includes the options of its neighbours', () => {
    const folder = createFolder({
      'tsconfig.json': { files: [], references: [{ path: 'tsconfig.node.json' }, { path: 'tsconfig.app.json' }] },
      'tsconfig.node.json': { compilerOptions: lax, include: ['vite.config.ts'] },
      'tsconfig.app.json': { compilerOptions: SMALL, include: ['src'] },
      'vite.config.ts': '',
      'src/pages/home.ts': '',
    });
    expect(ask(folder.path('src/new/unsaved.ts'), { engine }, PROBE).types).toBe(STRICT);
    expect(ask(folder.path('other.config.ts'), { engine }, PROBE).types).toBe(LAX);
  });

  it('resolves the imports of a Markdown block from the folder of the Markdown file', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL },
      'guide.md': '',
      'b.ts': 'export const b = 1;',
    });
    expect(ask(folder.path('guide.md/0.ts'), { engine }, 'import { b } from "./b"; b;').types).toBe('1');
  });

  it('builds one program for any number of blocks and unsaved files, which do not see each other', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL },
      'a.md': '',
      'docs/b.md': '',
      'c.ts': '',
    });
    const builds = vi.spyOn(engine === 'native' ? NativeEngine.prototype : ClassicEngine.prototype, 'build');
    onTestFinished(() => builds.mockRestore());
    const names = ['a.md/0.ts', 'a.md/1.js', 'new.ts', 'docs/b.md/0.ts', 'docs/new.tsx', 'a.md/2.ts', 'new.ts'];
    const types = names.map((name, index) => ask(folder.path(name), { engine }, `const own = ${index}; own;`).types);
    expect([types.join(), builds.mock.calls.length]).toEqual(['0,1,2,3,4,5,6', 1]);
  });

  it('puts a file that is only imported in the program that imports it', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL, files: ['index.ts'] },
      'index.ts': 'import "./imported"; declare global { const shared: 7 }',
      'imported.ts': 'shared; export {};',
    });
    expect(ask(folder.path('imported.ts'), { engine }).types).toBe('7');
  });

  it('gives files that no config includes the nearest options, in one program, without mixing their variables', () => {
    const scripts = Array.from({ length: 30 }, (_, index) => `scripts/${index}.${index % 2 ? 'js' : 'ts'}`);
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: lax, include: ['src'] },
      'src/globals.d.ts': 'declare const shared: 7;',
      'tool.config.ts': PROBE,
      ...Object.fromEntries(scripts.map((script, index) => [script, `const own = ${index}; own; shared;`])),
    });
    const answers = scripts.map(script => ask(folder.path(script), { engine }));
    expect(answers.map(({ types }) => types)).toEqual(scripts.map((_, index) => `${index}, 7`));
    expect(new Set(answers.map(({ checker }) => checker)).size).toBe(1);
    expect(ask(folder.path('tool.config.ts'), { engine }).types).toBe(LAX);
    expect(ask(folder.path('src/new/unsaved.ts'), { engine }, `shared; ${PROBE}`).types).toBe(`7, ${LAX}`);
  });

  it('types the blocks of a Markdown file apart, and files with no config by the defaults', () => {
    const folder = createFolder({ 'guide.md': '', 'value.ts': 'export const value = Promise.resolve(1);' });
    expect(ask(folder.path('guide.md/0.ts'), { engine }, 'const block = 0; block;').types).toBe('0');
    expect(ask(folder.path('guide.md/1.ts'), { engine }, 'const block = 1; block;').types).toBe('1');
    expect(ask(folder.path('a.mjs'), { engine }, 'import { value } from "./value.ts"; value;').types).toBe(
      'Promise<number>',
    );
  });

  it('follows project, projectService and tsconfigRootDir', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL, include: ['src'] },
      'configs/a/tsconfig.lint.json': { compilerOptions: lax, include: ['../../src'] },
      'src/a.ts': PROBE,
      'tool.ts': PROBE,
    });
    const typesWith = (file: string, options: object) =>
      ask(folder.path(file), { engine, tsconfigRootDir: folder.root, ...options }).types;
    expect(typesWith('src/a.ts', { project: true })).toBe(STRICT);
    expect(typesWith('src/a.ts', { project: './configs/a/tsconfig.lint.json' })).toBe(LAX);
    expect(typesWith('src/a.ts', { project: ['configs/*/tsconfig.*.json', 'tsconfig.json'] })).toBe(LAX);
    expect(typesWith('src/a.ts', { project: ['**/tsconfig*.json', '!configs/**'] })).toBe(STRICT);
    const defaultProject = 'configs/a/tsconfig.lint.json';
    expect(typesWith('tool.ts', { projectService: { allowDefaultProject: ['*.ts'], defaultProject } })).toBe(LAX);
    expect(typesWith('tool.ts', { projectService: { allowDefaultProject: ['*.js'], defaultProject } })).toBe(STRICT);
    expect(() => typesWith('src/a.ts', { project: 'missing.json' })).toThrow(
      /names missing\.json, but .* has no such tsconfig/,
    );
  });

  it('reads files as people save them, in paths with spaces, brackets and accents', () => {
    const root = 'my [é] (app)';
    const utf16 = Buffer.from('\uFEFFexport const value = "é😀";', 'utf16le');
    const folder = createFolder({
      [`${root}/tsconfig.json`]: `\uFEFF{\r\n  // options\r\n  "compilerOptions": ${JSON.stringify(SMALL)},\r\n}\r\n`,
      [`${root}/little.ts`]: utf16,
      [`${root}/big.ts`]: Buffer.from(utf16).swap16(),
      [`${root}/[id].ts`]:
        '\uFEFF#!/usr/bin/env node\r\nimport * as a from "./little"; import * as b from "./big"; "😀" as string; a.value === b.value && a.value.length;',
    });
    const file = folder.path(`${root}/[id].ts`);
    const first = ask(file, { engine, project: folder.path(`${root}/tsconfig.json`) });
    expect(first.types).toBe('string, false | number');
    expect(ask(file, { engine }).checker).toBe(first.checker);
  });

  it('resolves imports by baseUrl', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: { ...SMALL, baseUrl: 'src', paths: { '@/*': ['lib/*'] } } },
      'src/lib/one.ts': 'export default 1 as const;',
      'src/a.ts': 'import one from "lib/one"; import same from "@/one"; one; same;',
    });
    expect(ask(folder.path('src/a.ts'), { engine }).types).toBe('1, 1');
  });

  const WITH_EXPORTS = {
    'node_modules/dep/package.json': { name: 'dep', types: 'old.d.ts', exports: { '.': './new.js' } },
    'node_modules/dep/old.d.ts': 'export declare const main: "old";',
    'node_modules/dep/new.d.ts': 'export declare const main: "new";',
    'node_modules/dep/lib/deep.d.ts': 'export declare const deep: "deep";',
  };
  const NODE_10 = { ...SMALL, module: 'commonjs', moduleResolution: 'node' };

  it('passes over `exports` with moduleResolution: node', () => {
    const folder = createFolder({
      ...WITH_EXPORTS,
      'tsconfig.json': { compilerOptions: NODE_10 },
      'a.ts': 'import { main } from "dep"; import { deep } from "dep/lib/deep"; main; deep;',
    });
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('"old", "deep"');
  });

  it('resolves the imports of referenced projects by their own baseUrl and moduleResolution', () => {
    const base = baseUrl => ({ compilerOptions: { ...NODE_10, composite: true, baseUrl } });
    const folder = createFolder({
      ...WITH_EXPORTS,
      'app/tsconfig.json': { compilerOptions: SMALL, references: [{ path: '../middle' }] },
      'app/a.ts': 'import { one, deep, main } from "../middle/index"; one; deep; main;',
      'middle/tsconfig.json': {
        extends: '../core/tsconfig.json',
        compilerOptions: { module: 'esnext', moduleResolution: 'bundler' },
        references: [{ path: '../core' }],
      },
      'middle/index.ts': 'export * from "../core/index"; export { main } from "dep";',
      'core/base.json': base('first'),
      'core/tsconfig.json': { extends: './base.json' },
      'core/index.ts': 'export { one } from "one"; export { deep } from "dep/lib/deep";',
      'core/first/one.ts': 'export const one = 1;',
      'core/second/one.ts': 'export const one = 2;',
    });
    const types = text => ask(folder.path('app/a.ts'), { engine }, text).types;
    expect(types()).toBe('1, "deep", "new"');
    expect(types('import { one } from "../core/index"; import "../middle/index"; one;')).toBe('1');
    folder.write({ 'core/base.json': base('second') });
    expect(types()).toBe('2, "deep", "new"');
  });

  it('lays unsaved text over the disk for importers, until the file changes on disk', () => {
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL },
      'a.ts': 'import { b } from "./b"; import { c } from "./new/c"; b; c;',
      'b.ts': 'export const b = 1;',
    });
    const types = () => ask(folder.path('a.ts'), { engine }).types;
    expect(types()).toBe('1, any');
    ask(folder.path('b.ts'), { engine }, 'export const b = 2;');
    ask(folder.path('new/c.ts'), { engine }, 'export const c = 5;');
    expect(types()).toBe('2, 5');
    folder.write({ 'b.ts': 'export const b = 3;' });
    expect(types()).toBe('3, 5');
    ask(folder.path('b.ts'), { engine }, 'export const b = 4;');
    ask(folder.path('b.ts'), { engine });
    expect(types()).toBe('3, 5');
  });

  it('keeps unsaved text when a plugin parses the saved file, as import plugins do', () => {
    const saved = 'export const b = 1;';
    const folder = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, 'b.ts': saved });
    ask(folder.path('b.ts'), { engine }, 'export const b = 2;');
    createParserServices(folder.path('b.ts'), saved, { type: 'Program', range: [0, saved.length] }, {});
    expect(ask(folder.path('a.ts'), { engine }, 'import { b } from "./b"; b;').types).toBe('2');
  });

  it('keeps the programs in use, and drops the least recently used', () => {
    const names = Array.from({ length: 10 }, (_, index) => `p${index}`);
    const folder = createFolder(
      Object.fromEntries(
        names.flatMap(name => [
          [`${name}/tsconfig.json`, { compilerOptions: SMALL }],
          [`${name}/a.ts`, PROBE],
        ]),
      ),
    );
    const checkerOf = (name: string) => ask(folder.path(`${name}/a.ts`), { engine }).checker;
    const [first, second] = [checkerOf('p0'), checkerOf('p1')];
    for (const name of names.slice(2))
      expect(checkerOf(name) !== checkerOf('p0') && checkerOf('p0') === first).toBe(true);
    expect(checkerOf('p1') === second).toBe(false);
  });
});

it('uses the programs that it is given, also for text that they do not hold', () => {
  const folder = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, 'a.ts': PROBE, 'other/b.ts': PROBE });
  const programs = [ts.createProgram([folder.path('a.ts')], { strict: false, lib: ['lib.es5.d.ts'], types: [] })];
  expect(ask(folder.path('a.ts'), { programs }).types).toBe(LAX);
  expect(ask(folder.path('a.ts'), { programs }, `"unsaved"; ${PROBE}`).types).toBe(`"unsaved", ${LAX}`);
  expect(() => ask(folder.path('other/b.ts'), { programs })).toThrow('none of parserOptions.programs holds it');
  expect(ask(folder.path('other/b.ts'), { programs: [createProgram('tsconfig.json', folder.root)] }).types).toBe(
    STRICT,
  );
});
