import { createFolder, ENGINES } from '@typeward/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadInstance } from './instances';

let instance: Awaited<ReturnType<typeof loadInstance>>;
beforeAll(async () => void (instance = await loadInstance()));
afterAll(() => instance.clearCaches());

const SMALL = { strict: true, lib: ['es2015'], types: [], module: 'preserve', target: 'es2022' };
const SOURCES = {
  'named.ts': `export { job } from 'gone';`,
  'star.ts': `export * from 'gone';`,
  'stars.ts': `export * from './star';`,
  'local.ts': `import { job } from 'gone'; export { job };`,
  'inferred.ts': `import { db } from 'gone'; export function job() { const { save } = db; return save(); }`,
  'typed.ts': `import type { Db } from 'gone'; export declare const app: { db: Db };`,
  'sound.ts': `import { db } from 'gone'; export function job(): void { db.save(); }`,
};

function createProject(engine: string, files: Record<string, string | object>) {
  const folder = createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, ...files });
  async function warning(linted: string[], { cache = false, parserOptions = {}, rule = 'no-floating-promises' } = {}) {
    const rules = { [`typeward/${rule}`]: 'error' } as const;
    const config = [instance.configs.base, { rules, languageOptions: { parserOptions: { engine, ...parserOptions } } }];
    const overrideConfig = [...config, ...(cache ? instance.configs.cache : [])];
    instance.takeBlindWarning();
    await instance.run(folder.root, engine, linted, { cache, overrideConfig });
    return instance.takeBlindWarning()?.replace(/ in \S*typeward-\w+\//g, ' in ');
  }
  return { folder, warning };
}

describe.for(ENGINES)('on %s', engine => {
  it.for([
    ['a named import', `import { job } from 'gone'; job();`, 'main.ts'],
    ['a chain', `import { job } from 'gone'; job().then(() => {});`, 'main.ts'],
    ['a default import', `import db from 'gone'; db.users.save();`, 'main.ts'],
    ['a namespace import', `import * as db from 'gone'; db.save();`, 'main.ts'],
    ['`import =`', `import db = require('gone'); db.save();`, 'main.ts'],
    ['`import()`', `export {}; const { job } = await import('gone'); job();`, 'main.ts'],
    ['an import type', `export {}; declare const db: import('gone').Db; db.save();`, 'main.ts'],
    ['an instance', `import { Db } from 'gone'; const db = new Db(); db.save();`, 'main.ts'],
    ['a parameter', `import type { Db } from 'gone'; export function f(db: Db) { db.save(); }`, 'main.ts'],
    ['a base class', `import { Db } from 'gone'; export class A extends Db { f() { this.save(); } }`, 'main.ts'],
    ['a re-export', `import { job } from './named'; job();`, 'named.ts'],
    ['`export *`', `import { job } from './stars'; job();`, 'star.ts'],
    ['a namespace of `export *`', `import * as all from './star'; all.job();`, 'star.ts'],
    ['an exported import', `import { job } from './local'; job();`, 'local.ts'],
    ['an inferred result', `import { job } from './inferred'; job();`, 'inferred.ts'],
    ['the type of a member', `import { app } from './typed'; app.db.save();`, 'typed.ts'],
  ] as const)('names the import behind %s', async ([, text, importer]) => {
    const { warning } = createProject(engine, { ...SOURCES, 'main.ts': text });
    expect(await warning(['main.ts'])).toMatch(new RegExp(`1 import did not resolve.*\n  'gone' in ${importer}: `));
  });

  it.for([
    ['an asset that no rule asks about', `import './a.css'; import logo from './a.svg'; export const url = logo;`],
    ['an import that the type does not depend on', `import { job } from './sound'; job();`],
    ['another compile error', `import logo from './a.svg'; undeclared(); export { logo };`],
    ['an `any` that is written', `import logo from './a.svg'; declare const f: any; f(); export { logo };`],
  ] as const)('is quiet about %s', async ([, text]) => {
    expect(await createProject(engine, { ...SOURCES, 'main.ts': text }).warning(['main.ts'])).toBeUndefined();
  });

  it.for(['no-misused-promises', 'no-deprecated'])('warns for %s, which reports what its warm-up found', async rule => {
    const { warning } = createProject(engine, {
      'main.ts': `import { job } from 'gone'; if ('' + 1) {} if (job()) {}`,
    });
    expect(await warning(['main.ts'], { rule })).toContain(`'gone' in main.ts`);
  });

  it('names a `require` in JavaScript', async () => {
    const { warning } = createProject(engine, {
      'destructured.cjs': `const { job } = require('gone'); job();`,
      'direct.cjs': `require('gone').job();`,
    });
    expect(await warning(['destructured.cjs', 'direct.cjs'])).toContain('2 imports did not resolve');
  });

  it('counts all, and gives the likely mend for the first few', async () => {
    const names = ['./misspelt', 'absent', 'node:fs/promises', 'unbuilt', 'untyped', 'zero'];
    const { folder, warning } = createProject(engine, {
      'main.ts': names.map((name, index) => `import { job${index} } from '${name}'; job${index}();`).join('\n'),
      'libs/unbuilt/package.json': { name: 'unbuilt', main: 'dist/index.js' },
      'node_modules/untyped/index.js': '',
    });
    folder.link('node_modules/unbuilt', 'libs/unbuilt');
    expect((await warning(['main.ts']))?.split('\n')).toEqual([
      expect.stringContaining('6 imports did not resolve'),
      expect.stringContaining(`'./misspelt' in main.ts: check the path`),
      expect.stringContaining(`'absent' in main.ts: install the dependencies`),
      expect.stringContaining(`'node:fs/promises' in main.ts: install @types/node`),
      expect.stringContaining(`'unbuilt' in main.ts: build that workspace package`),
      expect.stringContaining(`'untyped' in main.ts: the package has no types`),
      '  and 1 more',
      expect.stringContaining('warnOnUnresolvedImports'),
    ]);
  });

  it('warns in a cached run too, until the option is set or the import resolves', async () => {
    const { folder, warning } = createProject(engine, { 'main.ts': `import { job } from './job'; job();` });
    const cached = (parserOptions = {}) => warning(['main.ts'], { cache: true, parserOptions });
    const first = await cached();
    expect(first).toContain(`'./job' in main.ts`);
    expect(await cached()).toBe(first);
    expect(await cached({ warnOnUnresolvedImports: false })).toBeUndefined();
    expect(await cached({ warnOnUnresolvedImports: false })).toBeUndefined();
    expect(await cached()).toBe(first);
    expect(await cached()).toBe(first);
    folder.write({ 'job.ts': 'export function job() {}' });
    expect(await cached()).toBeUndefined();
  });
});
