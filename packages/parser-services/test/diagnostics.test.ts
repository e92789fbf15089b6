import fs from 'node:fs';
import { createFolder, ENGINES, type Folder, lintText, programWith } from '@typeward/testing';
import fc from 'fast-check';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { clearCaches, getBuilderProgram, getDiagnostics, getProjectDiagnostics } from '../src';
import { SMALL } from './ask';

// Asking for errors makes the classic engine parse every file whole, which other tests do not expect.
afterAll(clearCaches);

function during<Result>(folder: Folder, name: string, engine: string, step: (context) => Result): Result {
  const file = folder.path(name);
  let result;
  const rule = { create: context => ({ Program: () => void (result = step(context)) }) };
  lintText({ file, text: fs.readFileSync(file, 'utf8'), rule, parserOptions: { engine } });
  return result;
}

const FILES = {
  'base.ts': 'export function size(): number { return 1; }',
  'user.ts': "import { size } from './base';\nexport const total = size();",
  'top.ts': "import { total } from './user';\nexport const sum: number = total;",
  'apart.ts': 'export const alone: number = shared;',
  'globals.ts': 'declare const shared: number;',
};
const NAMES = Object.keys(FILES);
const project = () => createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, ...FILES });

describe('the builder program', () => {
  /** Lints every file, and gives those that the compiler checks for that. */
  function checkedIn(folder: Folder) {
    return NAMES.filter(name =>
      during(folder, name, 'classic', context => {
        const builder = getBuilderProgram(context) as { getProgram(): { getBindAndCheckDiagnostics(): unknown } };
        const check = vi.spyOn(builder.getProgram(), 'getBindAndCheckDiagnostics');
        getDiagnostics(context);
        const { length } = check.mock.calls;
        check.mockRestore();
        return length > 0;
      }),
    );
  }

  it('checks again only the files that an edit affects', () => {
    const folder = project();
    expect(checkedIn(folder)).toEqual(NAMES);
    expect(checkedIn(folder)).toEqual([]);
    folder.write({ 'base.ts': 'export function size(): number { return 22; }' });
    expect(checkedIn(folder)).toEqual(['base.ts']);
    folder.write({ 'base.ts': "export function size(): string { return ''; }" });
    expect(checkedIn(folder)).toEqual(['base.ts', 'user.ts', 'top.ts']);
    folder.write({ 'globals.ts': 'declare const shared: 1;' });
    expect(checkedIn(folder)).toEqual(NAMES);
  });

  it('is not there on the native engine', () => {
    expect(during(project(), 'base.ts', 'native', getBuilderProgram)).toBeUndefined();
  });
});

const VERSIONS = {
  'base.ts': [
    FILES['base.ts'],
    "export function size(): number { return ''; }",
    "export function size() { return ''; }",
    'export function size() { class Hidden { private a = 1; } return new Hidden(); }',
    'export {};',
    'export const size = () => shared;',
    'declare global { interface Number { unit: 1 } } export const size = () => 1;',
  ],
  'user.ts': [
    FILES['user.ts'],
    "export { size as total } from './base';",
    "import { size } from './base';\nexport const total = size().unit;",
  ],
  'globals.ts': [FILES['globals.ts'], 'declare const shared: string;', 'export {};'],
};

it.for(ENGINES)('gives the errors of a new program after any edits, on %s', engine => {
  const edit = fc.oneof(
    ...Object.entries(VERSIONS).map(([name, texts]) => fc.constantFrom(...texts).map(text => ({ [name]: text }))),
  );
  const steps = fc.array(fc.tuple(edit, fc.subarray(NAMES, { minLength: 1 })), { minLength: 6, maxLength: 6 });
  const property = fc.property(steps, list => {
    const folder = project();
    for (const name of NAMES) during(folder, name, engine, getDiagnostics);
    for (const [change, linted] of list) {
      folder.write(change);
      const texts = new Map(NAMES.map(name => [folder.path(name), fs.readFileSync(folder.path(name), 'utf8')]));
      const fresh = programWith(folder.path('tsconfig.json'), texts);
      for (const name of linted) {
        const expected = fresh.getSemanticDiagnostics(fresh.getSourceFile(folder.path(name))).map(({ code }) => code);
        expect(
          during(folder, name, engine, getDiagnostics).map(({ code }) => code),
          name,
        ).toEqual(expected);
      }
    }
  });
  fc.assert(property, { seed: 23, numRuns: 12 });
});

it.for([
  [['es2015.core'], 'export {};', expect.arrayContaining([2318])],
  [['es2022'], 'export {}; using none = null;', [2318]],
  [['es2022'], 'export {};', []],
  [['esnext'], 'export {}; using none = null;', []],
] as const)('finds the globals that the lib %j lacks on the native engine', ([lib, text, codes]) => {
  const compilerOptions = { lib, types: [], target: 'es2022', module: 'preserve' };
  const file = createFolder({ 'tsconfig.json': { compilerOptions }, 'a.ts': text }).path('a.ts');
  const found: number[] = [];
  const create = context => ({
    Program: () => void found.push(...getProjectDiagnostics(context).map(({ code }) => code)),
  });
  lintText({ file, text, rule: { create }, parserOptions: { engine: 'native' } });
  expect(found).toEqual(codes);
});
