import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { createFolder, lintText } from '@typeward/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { clearCaches } from '../src';
import { log } from '../src/log';
import { ask, SMALL } from './ask';
import { messagesSentBy } from './watch';

const NATIVE = { engine: 'native' };
const FILES = {
  'tsconfig.json': { compilerOptions: SMALL },
  'a.ts': "import { b } from './b';\nb;",
  'b.ts': 'export const b = 1;\nb;',
  'c.ts': "export const c = 'c';\nc;",
};

function lintWithoutQuestions(file: string, text = fs.readFileSync(file, 'utf8')) {
  return lintText({ file, text, rule: { create: () => ({}) }, parserOptions: NATIVE }).messages;
}

describe('the head start of the native engine', () => {
  it.for(['a.ts', 'b.ts'])('survives a lint of %s that asks nothing, and a pause', async name => {
    const folder = createFolder(FILES);
    expect(ask(folder.path('a.ts'), NATIVE).types).toBe('1');
    lintWithoutQuestions(folder.path(name), `${FILES[name as 'a.ts']} `);
    await setTimeout(100);
    expect(ask(folder.path('c.ts'), NATIVE).types).toBe('"c"');
  });

  it('survives a next file that is in another project', () => {
    const [one, other] = [createFolder(FILES), createFolder({ ...FILES, 'b.ts': 'export const b = 2;' })];
    const types = [one, other, one].map(folder => ask(folder.path('a.ts'), NATIVE).types);
    expect(types).toEqual(['1', '2', '1']);
  });

  it('gives the types of a file again after its tree was let go', () => {
    const folder = createFolder(FILES);
    const types = ['b.ts', 'a.ts', 'c.ts', 'b.ts', 'a.ts'].map(name => ask(folder.path(name), NATIVE).types);
    expect(types).toEqual(['1', '1', '"c"', '1', '1']);
  });

  it('gives the types of the new text after any edit', () => {
    const file = createFolder(FILES).path('a.ts');
    const literals = fc.array(fc.constantFrom('1', '22', '"é"', 'true', 'null'), { maxLength: 5 });
    fc.assert(
      fc.property(literals, values => {
        const text = values.map(value => `${value};`).join('');
        expect(ask(file, NATIVE, `export {};${text}`).types).toBe(values.join(', '));
      }),
      { seed: 10, numRuns: 30 },
    );
  });

  it('sees a change to an import between two lints of one text', () => {
    const folder = createFolder(FILES);
    expect(ask(folder.path('a.ts'), NATIVE).types).toBe('1');
    fs.writeFileSync(folder.path('b.ts'), 'export const b = 2;');
    expect(ask(folder.path('a.ts'), NATIVE).types).toBe('2');
  });

  it('leaves a broken tsconfig to the rule that needs types', () => {
    const folder = createFolder(FILES);
    ask(folder.path('a.ts'), NATIVE);
    fs.writeFileSync(folder.path('tsconfig.json'), '{ "extends": "./gone.json" }');
    expect(() => ask(folder.path('a.ts'), NATIVE)).toThrow('gone.json');
    expect(lintWithoutQuestions(folder.path('a.ts'))).toEqual([]);
  });
});

describe('the forecast', () => {
  const NUMBERS = Array.from({ length: 40 }, (_, index) => index);
  const text = `export declare const same: 1;${NUMBERS.map(() => 'same;').join('')}`;
  const createFiles = () => createFolder({ ...FILES, 'a.ts': text, 'b.ts': text, 'c.ts': 'export {};' });

  it('asks in one go about the places that a rule without a warm-up asked about in the file before', () => {
    clearCaches();
    const folder = createFiles();
    ask(folder.path('c.ts'), NATIVE);
    const [first, second] = ['a.ts', 'b.ts'].map(name => messagesSentBy(() => ask(folder.path(name), NATIVE)));
    expect(first).toBeGreaterThan(NUMBERS.length);
    expect(second).toBeLessThan(NUMBERS.length / 2);
  });

  it('shows in the counts under DEBUG', () => {
    clearCaches();
    const folder = createFiles();
    const print = vi.fn();
    const { traffic } = log;
    log.traffic = Object.assign(print, { enabled: true }) as never;
    const atExit = vi.spyOn(process, 'once').mockReturnValue(process);
    onTestFinished(() => {
      log.traffic = traffic;
      atExit.mockRestore();
    });
    for (const name of ['a.ts', 'b.ts', 'c.ts']) ask(folder.path(name), NATIVE);
    const [first, second] = print.mock.calls.map(([, file, roundTrips, questions]) => ({
      file,
      roundTrips,
      questions,
    }));
    expect(first?.file).toBe(folder.path('a.ts'));
    expect(first?.roundTrips).toBeGreaterThan(NUMBERS.length);
    expect(second?.roundTrips).toBeLessThan(10);
  });
});
