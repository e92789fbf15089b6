import { createFolder, ENGINES } from '@typeward/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadInstance } from './instances';

let instance: Awaited<ReturnType<typeof loadInstance>>;
beforeAll(async () => void (instance = await loadInstance()));
afterAll(() => instance.clearCaches());

const SMALL = { strict: true, lib: ['es5'], types: [], module: 'preserve', target: 'es2022' };

/** Runs with the cache, and gives the type of the last statement of `user` and the files that were linted. */
function createProject(engine: string, files: Record<string, string | object>, linted: string[]) {
  const folder = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, ...files });
  async function run() {
    const reports = await instance.run(folder.root, engine, linted, { cache: true });
    const type = reports.find(report => report.startsWith('user.'))?.replace(/^.*?; /, '');
    return { type, linted: instance.linted.toSorted() };
  }
  return { folder, run };
}

describe.for(ENGINES)('on %s', engine => {
  it.for([
    [
      'a function that is called in place',
      'declare const x: string | number; ((): void => { BODY })(); export const value = x;',
      'if (typeof x !== "string") throw 0;',
      ['string | number', 'string'],
    ],
    [
      'a static block',
      'declare const x: string | number; class A { static { BODY } } export const value = x;',
      'if (typeof x !== "string") throw 0;',
      ['string | number', 'string'],
    ],
    [
      'a method whose use of `this` delays inference',
      `declare function make<T>(options: { take(value: T): void; give(seed: number): T }): T;
       export const value = make({ take(value) {}, give(seed: number): string { BODY return ''; } });`,
      'this;',
      ['string', 'unknown'],
    ],
  ] as const)('sees an edit in %s', async ([, text, body, [before, after]]) => {
    const files = { 'leaf.ts': text.replace('BODY', ''), 'user.ts': 'import { value } from "./leaf"; value;' };
    const { folder, run } = createProject(engine, files, ['user.ts']);
    expect((await run()).type).toBe(before);
    folder.write({ 'leaf.ts': text.replace('BODY', body) });
    expect((await run()).type).toBe(after);
  });

  it('follows an import of a second copy of a package to the copy that the compiler reads', async () => {
    const copies = ['node_modules/twice', 'nested/node_modules/twice'].flatMap(copy => [
      [`${copy}/package.json`, { name: 'twice', version: '1.0.0' }] as const,
      [`${copy}/index.d.ts`, 'export const value: 1;'] as const,
    ]);
    const text = 'import { value } from "twice"; value;';
    const files = { ...Object.fromEntries(copies), 'first.ts': text, 'nested/user.ts': text };
    const { folder, run } = createProject(engine, files, ['nested/user.ts']);
    expect((await run()).type).toBe('1');
    folder.write({ 'node_modules/twice/index.d.ts': 'export const value: 2;' });
    expect((await run()).type).toBe('2');
  });

  it('follows an import of an unbuilt package to its source, and no further', async () => {
    const files = {
      'app/tsconfig.json': { compilerOptions: SMALL, references: [{ path: '../lib' }] },
      'app/user.ts': 'import { value } from "lib"; value;',
      'app/apart.ts': 'export {};',
      'lib/package.json': { name: 'lib', main: 'dist/index.js' },
      'lib/tsconfig.json': { compilerOptions: { ...SMALL, composite: true, outDir: 'dist' } },
      'lib/index.ts': 'export const value = 1;',
    };
    const { folder, run } = createProject(engine, files, ['app']);
    folder.link('node_modules/lib', 'lib');
    await run();
    folder.write({ 'lib/index.ts': 'export const value = 2;' });
    expect(await run()).toEqual({ type: '2', linted: ['app/user.ts'] });
  });

  it('sees a JSX runtime that is also imported by name', async () => {
    const files = {
      'tsconfig.json': { compilerOptions: { ...SMALL, jsx: 'react-jsx', jsxImportSource: 'view' } },
      'node_modules/view/package.json': { name: 'view', exports: { './jsx-runtime': './index.d.ts' } },
      'node_modules/view/index.d.ts': 'export namespace JSX { type Element = 1 }',
      'other.ts': 'import "view/jsx-runtime";',
      'user.tsx': '<a />;',
    };
    const { folder, run } = createProject(engine, files, ['user.tsx']);
    expect((await run()).type).toBe('1');
    folder.write({ 'node_modules/view/index.d.ts': 'export namespace JSX { type Element = 2 }' });
    expect((await run()).type).toBe('2');
  });

  it('does not take a CommonJS file for a global script', async () => {
    const files = {
      'tsconfig.json': { compilerOptions: { ...SMALL, allowJs: true, noEmit: true, module: 'commonjs' } },
      'leaf.js': 'exports.value = 1;',
      'user.js': 'const { value } = require("./leaf"); value;',
      'apart.js': 'exports.apart = 1;',
    };
    const { folder, run } = createProject(engine, files, ['user.js', 'apart.js']);
    await run();
    folder.write({ 'leaf.js': 'exports.value = "";' });
    expect((await run()).linted).toEqual(['user.js']);
  });
});

it('sees what a JavaScript module assigns to a global, which only the classic compiler counts', async () => {
  const files = {
    'tsconfig.json': { compilerOptions: { ...SMALL, allowJs: true, noEmit: true } },
    'global.js': 'var App = {};',
    'leaf.js': 'export {}; App.value = 1;',
    'user.js': 'export {}; App.value;',
  };
  const { folder, run } = createProject('classic', files, ['user.js']);
  expect((await run()).type).toBe('number');
  folder.write({ 'leaf.js': 'export {}; App.value = "";' });
  expect((await run()).type).toBe('string');
});
