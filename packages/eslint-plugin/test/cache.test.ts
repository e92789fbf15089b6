import fs from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { createFolder, ENGINES } from '@typeward/testing';
import { ESLint } from 'eslint';
import { ESLint as ESLint9 } from 'eslint-9';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadInstance, reportsOf } from './instances';

let instance: Awaited<ReturnType<typeof loadInstance>>;
beforeAll(async () => void (instance = await loadInstance()));
afterAll(() => instance.clearCaches());

const LEAF = `import './barrel';
let narrowed: string | number = 'text';
export const readNarrowed = () => narrowed;
export function declared(): number { return 1; }
export const arrow = (): number => 2;
export function inferred() { return 3; }
/** Stable. */
export class Box {
  private secret: string = '';
  field;
  constructor() { this.field = 4; }
  method(): number { return 5; }
}
export class Typed { field: number; constructor() { this.field = 6; } }
`;
const STORE = 'node_modules/.cache/typeward';

function createProject(engine: string, options: ESLint.Options = {}, Class = ESLint) {
  const folder = createFolder({
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es5'], types: [] } },
    'src/leaf.ts': LEAF,
    'src/barrel.ts': `export * from './leaf'; 0;`,
    'src/user.ts': `import { inferred } from './barrel'; inferred();`,
    'src/apart.ts': 'export const apart = 1; apart;',
  });
  const run = () => instance.run(folder.root, engine, ['src'], { cache: true, ...options }, Class);
  const relinted = async () => {
    await run();
    return instance.linted
      .map(file => file.replace(/^src\/|\.ts$/g, ''))
      .sort()
      .join(' ');
  };
  return { folder, run, relinted };
}

describe.for(ENGINES)('on %s', engine => {
  it('relints a file whose rule has read a body in another file, and only for that file', async () => {
    const timer = (executor: string) => `export function pause(): Promise<void> { return new Promise(${executor}); }`;
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2020'], types: [] } },
      'src/timer.ts': timer('resolve => resolve()'),
      'src/other.ts': 'export function other(): number { return 1; }',
      'src/user.ts': `import { other } from './other';
        import { pause } from './timer';
        export async function run() { const first = pause(); const second = await pause(); return [first, second, other()]; }`,
    });
    const baseConfig = { rules: { 'typeward/no-late-await': 'error' as const }, files: ['**/*.ts'] };
    const run = () => instance.run(folder.root, engine, ['src'], { cache: true, baseConfig });
    expect(await run()).toEqual([]);
    folder.write({ 'src/other.ts': 'export function other(): number { return 22; }' });
    expect(await run()).toEqual([]);
    expect(instance.linted).toEqual(['src/other.ts']);
    folder.write({ 'src/timer.ts': timer('(_, reject) => reject()') });
    expect(await run()).toEqual([expect.stringMatching(/^user\.ts: This promise has no handler yet/)]);
  });

  it('relints a file alone for an edit that no other can see, and its dependents for one that they can', async () => {
    const { folder, relinted } = createProject(engine);
    expect(await relinted()).toBe('apart barrel leaf user');
    expect(await relinted()).toBe('');
    let text = LEAF;
    const edits = [
      ['return 1;', `void import('./apart'); return 11;`, 'leaf'],
      ['=> 2', '=> 22', 'leaf'],
      ['return 5;', 'return narrowed.toString().length;', 'leaf'],
      ['this.field = 6', 'this.field = 66', 'leaf'],
      ['return 11;', 'narrowed = 1; return 11;', 'barrel leaf user'],
      ['return 3', 'return ""', 'barrel leaf user'],
      ['secret: string', 'secret: unknown', 'barrel leaf user'],
      ['this.field = 4', 'this.field = ""', 'barrel leaf user'],
      ['Stable.', '@deprecated', 'barrel leaf user'],
    ] as const;
    for (const [before, after, expected] of edits) {
      folder.write({ 'src/leaf.ts': (text = text.replace(before, after)) });
      expect(await relinted(), after).toBe(expected);
    }
  });
});

it.for([
  ['10', ESLint],
  ['9', ESLint9 as unknown as typeof ESLint],
] as const)('is right and sharp in a reused instance of ESLint %s', async ([, Class]) => {
  const { folder, relinted } = createProject('native', {}, Class);
  const eslint = instance.createEslint(folder.root, 'native', { cache: true }, Class);
  await eslint.lintFiles('src');
  for (const [result, type] of [
    ['""', 'string'],
    ['1n', 'bigint'],
  ]) {
    folder.write({ 'src/leaf.ts': LEAF.replace('return 3', `return ${result}`) });
    instance.linted.length = 0;
    expect(await reportsOf(eslint, ['src'])).toContain(`user.ts: inferred(); ${type}`);
    await eslint.lintFiles('src');
    expect(instance.linted.sort()).toEqual(['src/barrel.ts', 'src/leaf.ts', 'src/user.ts']);
  }
  expect(await relinted()).toBe('');
});

it('warns against reusing an instance of an ESLint whose result cache it does not know', async () => {
  const { cache: modules } = createRequire(__filename);
  const known = Object.entries(modules).filter(([path]) => path.endsWith('lint-result-cache.js'));
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  for (const [path] of known) Reflect.deleteProperty(modules, path);
  onTestFinished(() => {
    Object.assign(modules, Object.fromEntries(known));
    warn.mockRestore();
  });
  const other = await loadInstance();
  await other.run(createProject('native').folder.root, 'native', ['src'], { cache: true });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('a new ESLint instance for each run'), 'TypewardWarning']]);
});

it('works on ESLint 9', async () => {
  const { folder, run, relinted } = createProject('classic', {}, ESLint9 as unknown as typeof ESLint);
  await run();
  expect(await relinted()).toBe('');
  folder.write({ 'src/leaf.ts': LEAF.replace('return 3', 'return ""') });
  expect(await run()).toContain('user.ts: inferred(); string');
});

it('stays warm after a checkout that changes only mtimes, with the content strategy', async () => {
  const { folder, run, relinted } = createProject('native', { cacheStrategy: 'content' });
  await run();
  for (const file of ['tsconfig.json', 'src/leaf.ts', 'src/user.ts']) {
    const text = fs.readFileSync(folder.path(file));
    folder.remove(file);
    folder.write({ [file]: text });
  }
  expect(await relinted()).toBe('');
});

it.for([
  ['truncated', (text: string) => text.slice(0, text.length / 2)],
  ['altered', (text: string) => text.replaceAll('leaf', 'apart')],
  ['foreign', () => '{"version":99}'],
] as const)('is right with a store that is %s', async ([, damage]) => {
  const { folder, run } = createProject('native');
  await run();
  for (const name of fs.readdirSync(folder.path(STORE))) {
    folder.write({ [`${STORE}/${name}`]: damage(fs.readFileSync(folder.path(`${STORE}/${name}`), 'utf8')) });
  }
  folder.write({ 'src/leaf.ts': LEAF.replace('return 3', 'return ""') });
  expect(await run()).toContain('user.ts: inferred(); string');
});

it('lints everything when the store cannot be written', async () => {
  const { folder, run, relinted } = createProject('native');
  folder.write({ [STORE]: 'a file in place of the folder' });
  await run();
  expect(await relinted()).toBe('apart barrel leaf user');
});

it.for(['first', 'later'])('keeps no result that an edit during the %s run has made wrong', async which => {
  const { folder, run } = createProject('classic');
  const edited = LEAF.replace('return 3', 'return ""');
  if (which === 'later') await run();
  folder.write({ 'src/user.ts': `import { inferred } from './barrel';\ninferred();` });
  // The edit comes before the lint in a later run, where ESLint has hashed already, and after it in the first.
  const create = () => {
    const edit = () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
      folder.write({ 'src/leaf.ts': edited });
    };
    return which === 'later' ? { Program: edit } : { 'Program:exit': edit };
  };
  const config = (rule: object) =>
    ({
      baseConfig: { files: ['**/user.ts'], plugins: { saver: { rules: { rule } } }, rules: { 'saver/rule': 'error' } },
    }) as ESLint.Options;
  const runWith = (rule: object, files: string[]) =>
    instance.run(folder.root, 'classic', files, { cache: true, ...config(rule) });
  await runWith({ create }, ['src/user.ts']);
  if (which === 'later') folder.write({ 'src/leaf.ts': LEAF });
  await setTimeout(5);
  expect(await runWith({ create: () => ({}) }, ['src/user.ts'])).toEqual([
    `user.ts: inferred(); ${which === 'later' ? 'number' : 'string'}`,
  ]);
});

it('does not take a file that was edited after ESLint read it for unsaved text in the next run', async () => {
  const { folder } = createProject('native');
  const parser = instance.configs.base.languageOptions?.parser as { parseForESLint(...args: unknown[]): unknown };
  const { parseForESLint } = parser;
  vi.spyOn(parser, 'parseForESLint').mockImplementationOnce((...args) => {
    folder.write({ 'src/leaf.ts': LEAF.replace('return 3', 'return ""') });
    return parseForESLint(...args);
  });
  const eslint = instance.createEslint(folder.root, 'native', { cache: true });
  await eslint.lintFiles('src/leaf.ts');
  expect(await reportsOf(eslint, ['src/user.ts'])).toEqual(['user.ts: inferred(); string']);
});

it('keeps no result that rests on unsaved text', async () => {
  const { folder, run } = createProject('native');
  const eslint = instance.createEslint(folder.root, 'native', { cache: true });
  await eslint.lintText(LEAF.replace('return 3', 'return ""'), { filePath: 'src/leaf.ts' });
  expect(await reportsOf(eslint, ['src/user.ts'])).toEqual(['user.ts: inferred(); string']);
  expect(await run()).toContain('user.ts: inferred(); number');
});

it('makes no further file lintable', async () => {
  const { root } = createFolder({ 'a.js': '', 'b.ts': '', 'notes.md': '' });
  const results = await new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: instance.configs.cache,
  }).lintFiles('.');
  expect(results.map(({ filePath }) => filePath)).toEqual([`${root}/a.js`]);
});

it('serialises differently in each process if ESLint does not ask in the expected way', async () => {
  const other = await loadInstance();
  const [first, second] = [instance, other].map(
    ({ configs }) => configs.cache[0]?.settings?.['typeward/cache'] as object,
  );
  expect(JSON.stringify(first)).not.toBe(JSON.stringify(second));
  expect(JSON.stringify({ ...first, toJSON: undefined })).not.toBe(JSON.stringify({ ...second, toJSON: undefined }));
});
