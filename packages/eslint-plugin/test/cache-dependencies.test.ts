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
      ['number | string', 'string'],
    ],
    [
      'a static block',
      'declare const x: string | number; class A { static { BODY } } export const value = x;',
      'if (typeof x !== "string") throw 0;',
      ['number | string', 'string'],
    ],
    [
      'a method whose use of `this` delays inference',
      `declare function make<T>(options: { take(value: T): void; give(seed: number): T }): T;
       export const value = make({ take(value) {}, give(seed: number): string { BODY return ''; } });`,
      'this;',
      ['string', 'unknown'],
    ],
    [
      'a constant that the return type names',
      'function make(): typeof api { const api = { run() { BODY } }; return api; } export const value = make().run();',
      'return 1;',
      ['void', 'number'],
    ],
    [
      'a function that the return type names',
      'function make(): typeof run { function run() { BODY } return run; } export const value = make()();',
      'return 1;',
      ['void', 'number'],
    ],
    [
      'a body that comes to declare what the return type names',
      'const api = 1; function make(): typeof api { BODY return api; } export const value = make();',
      'const api = 2;',
      ['1', '2'],
    ],
    [
      'a function that assigns a catch variable',
      `function job() { try {} catch (e) { const reset = (): void => { BODY }; if (typeof e === 'string') return () => e; } throw 0; }
       export const value = job()();`,
      'e = 1;',
      ['string', 'unknown'],
    ],
    [
      'a function whose assignment was to a namesake',
      `function job(e: unknown) { const reset = (): void => { BODY e = 1; }; if (typeof e === 'string') return () => e; throw 0; }
       export const value = job(0)();`,
      'let e;',
      ['unknown', 'string'],
    ],
    [
      'the statements after the last declaration',
      'let x: string | number = ""; const read = () => x; export const value = read(); [0].forEach(() => { BODY });',
      'x = 1;',
      ['string', 'number | string'],
    ],
    [
      'a last statement that gives a function a member',
      'function f() {} export declare const value: keyof typeof f; BODY',
      'f.added = 1;',
      ['never', '"added"'],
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

  it.for([
    ['is also imported by name', { jsx: 'react-jsx', jsxImportSource: 'view' }, '', 'import "view/jsx-runtime";'],
    ['only the tsconfig names', { jsx: 'react-jsx', jsxImportSource: 'view' }, '', ''],
    ['a comment names', { jsx: 'preserve' }, '/** @jsxImportSource view */ export {};', ''],
  ] as const)('sees a JSX runtime that %s', async ([, options, head, other]) => {
    const files = {
      'tsconfig.json': { compilerOptions: { ...SMALL, ...options } },
      'node_modules/view/package.json': { name: 'view', exports: { './jsx-runtime': './index.d.ts' } },
      'node_modules/view/index.d.ts': 'export namespace JSX { type Element = 1 }',
      'other.ts': other,
      'user.tsx': `${head}<a />;`,
    };
    const { folder, run } = createProject(engine, files, ['user.tsx']);
    expect((await run()).type).toBe('1');
    folder.write({ 'node_modules/view/index.d.ts': 'export namespace JSX { type Element = 2 }' });
    expect((await run()).type).toBe('2');
  });

  it('lints the importers again for each edit of a doc comment, of a constructor that binds, or of an option', async () => {
    let text = `export function first(): void {} /** One. */ export function second(): void {}
      export class Box { field = function () {}; constructor() { 0; } /** Two. */ method(): void {} }
      export const object = { arrow: (): number => 1, /** Three. */ last: 1 };`;
    const files = { 'leaf.ts': text, 'user.ts': 'import "./leaf"; 0;' };
    const { folder, run } = createProject(engine, files, ['user.ts']);
    await run();
    for (const [before, after] of [
      ['One.', '@deprecated'],
      ['@deprecated', '@deprecated Use first.'],
      ['Two.', '@deprecated'],
      ['Three.', '@deprecated'],
      ['0;', 'this.field = () => {}; 0;'],
      ['this.field = () => {}; 0;', 'this.method = this.method.bind(this);'],
      ['this.method.bind(this)', '() => {}'],
    ] as const) {
      folder.write({ 'leaf.ts': (text = text.replace(before, after)) });
      expect((await run()).linted, after).toEqual(['user.ts']);
    }
    folder.write({ 'tsconfig.json': { compilerOptions: { ...SMALL, noImplicitOverride: true } } });
    expect((await run()).linted).toEqual(['user.ts']);
  });

  it('sees a script that comes to declare a global', async () => {
    const { folder, run } = createProject(engine, { 'script.ts': 'run();', 'user.ts': 'export {}; added;' }, [
      'user.ts',
    ]);
    expect((await run()).type).toBe('any');
    folder.write({ 'script.ts': 'run(); if (0) { var added = 1; }' });
    expect((await run()).type).toBe('number');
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
