import { createFolder, ENGINES } from '@typeward/testing';
import type { Linter } from 'eslint';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadInstance, reportsOf } from './instances';

let instance: Awaited<ReturnType<typeof loadInstance>>;
beforeAll(async () => void (instance = await loadInstance()));
afterAll(() => instance.clearCaches());

type Files = Record<string, string | object>;

const SMALL = { strict: true, lib: ['es2015'], types: [], module: 'preserve', target: 'es2022' };
const tsconfig = (more: object = {}) => ({ compilerOptions: { ...SMALL, ...more }, include: ['src'] });
const manifest = (name: string, more: object = {}) => ({ name, version: '1.0.0', ...more });
const JOB = 'export declare function job(): Promise<void>;';
const CORE = { 'node_modules/core/package.json': manifest('core'), 'node_modules/core/index.d.ts': JOB };
const KIT = {
  'node_modules/kit/package.json': manifest('kit'),
  'node_modules/kit/index.d.ts': `export { job } from 'core';`,
  'node_modules/kit/net.d.ts': `export { job } from 'core';`,
};

function createProject(engine: string, files: Files, allowForKnownSafeCalls: unknown[] = []) {
  const folder = createFolder({ 'package.json': { name: 'app' }, 'tsconfig.json': tsconfig(), ...files });
  const rules: Linter.RulesRecord = { 'typeward/no-floating-promises': ['error', { allowForKnownSafeCalls }] };
  const options = { baseConfig: { rules } };
  const floats = (reports: string[]) => reports.some(report => /^main\.ts: (?!\S*\(\);)/.test(report));
  return {
    folder,
    options,
    floats,
    run: (cache: boolean) => instance.run(folder.root, engine, ['src'], { ...options, cache }),
  };
}

const allowing = (name: string) => [{ from: 'package', name: 'job', package: name }];
const LINKED = { 'libs/log/index.ts': JOB, 'libs/log/package.json': manifest('@acme/log') };

/** In each, `job()` in src/main.ts is allowed at first, and not after the change. */
const ALLOW_LISTS: Record<string, { allow: unknown[]; files: Files; change: Files; links?: string[][] }> = {
  'the only import of a package that re-exports the function is removed': {
    allow: allowing('kit'),
    files: { ...CORE, ...KIT, 'src/main.ts': `import { job } from 'core'; job();`, 'src/other.ts': `import 'kit';` },
    change: { 'src/other.ts': 'export {};' },
  },
  'a package that the file does not import stops re-exporting the function': {
    allow: allowing('kit'),
    files: { ...CORE, ...KIT, 'src/main.ts': `import { job } from 'core'; job();`, 'src/other.ts': `import 'kit';` },
    change: { 'node_modules/kit/index.d.ts': 'export {};' },
  },
  'a subpath stays in the program, but is no longer imported by its name': {
    allow: allowing('kit/net'),
    files: {
      ...CORE,
      ...KIT,
      'src/main.ts': `import { job } from 'core'; job();`,
      'src/other.ts': `import 'kit/net';`,
    },
    change: { 'src/other.ts': `import 'kit/net.js';` },
  },
  'a workspace package is renamed': {
    allow: allowing('@acme/log'),
    files: {
      ...LINKED,
      'tsconfig.json': tsconfig({ paths: { '@lib': ['./libs/log/index.ts'] } }),
      'src/main.ts': `import { job } from '@lib'; job();`,
    },
    change: { 'libs/log/package.json': manifest('@acme/logger') },
  },
  'a nearer package.json appears': {
    allow: allowing('app'),
    files: { 'libs/log/index.ts': JOB, 'src/main.ts': `import { job } from '../libs/log'; job();` },
    change: { 'libs/log/package.json': manifest('@acme/log') },
  },
  'an installed package changes its real name': {
    allow: allowing('real'),
    files: {
      ...CORE,
      'node_modules/core/package.json': manifest('real'),
      'src/main.ts': `import { job } from 'core'; job();`,
    },
    change: { 'node_modules/core/package.json': manifest('other') },
  },
  'the link that gives a package its alias leads elsewhere': {
    allow: allowing('alias'),
    files: { ...LINKED, 'libs/other/index.ts': '', 'src/main.ts': `import { job } from '../libs/log'; job();` },
    links: [
      ['node_modules/alias', 'libs/log'],
      ['node_modules/alias', 'libs/other'],
    ],
    change: {},
  },
  'a file that did not import it no longer makes a linked file one of the project': {
    allow: [{ from: 'file', name: 'job' }],
    files: {
      ...LINKED,
      'src/main.ts': `import { job } from '@acme/log'; job();`,
      'src/a.ts': `import '../libs/log';`,
    },
    links: [['node_modules/@acme/log', 'libs/log']],
    change: { 'src/a.ts': 'export {};' },
  },
};

const MAIN = 'export async function job(): Promise<void> {}\njob();';
const TEST = `describe('a', () => { it('b', () => { const value = 1; expect(value); }); });`;

/** None of these can change a type in src/main.ts. */
const NEEDLESS: Record<string, { files?: Files; change: Files; allow?: unknown[] }> = {
  'a script in package.json': {
    files: { 'tsconfig.json': tsconfig({ module: 'nodenext' }) },
    change: { 'package.json': { name: 'app', scripts: { a: 'b' } } },
  },
  'the version in package.json': {
    files: { 'tsconfig.json': tsconfig({ module: 'nodenext' }) },
    change: { 'package.json': manifest('app') },
    allow: allowing('kit'),
  },
  'a new empty file': { change: { 'src/new.ts': '' } },
  'a new test without imports': { change: { 'src/a.test.ts': TEST } },
  'an edit of a test without imports': {
    files: { 'src/a.test.ts': TEST },
    change: { 'src/a.test.ts': TEST.replace('1', '2') },
  },
  'a new case in a test that has a constant': {
    files: { 'src/a.test.ts': `const shared = 1;\n${TEST}` },
    change: { 'src/a.test.ts': `const shared = 1;\n${TEST}\n${TEST}` },
  },
  'an edit of a JavaScript test without imports': {
    files: { 'tsconfig.json': tsconfig({ allowJs: true, noEmit: true }), 'src/a.test.js': TEST },
    change: { 'src/a.test.js': TEST.replace('1', '2') },
  },
  'an edit of a file that speaks of JSX and of a global namespace': {
    files: { 'src/row.ts': '// Renders the row as JSX. We do not export as namespace.\nexport const a = 1;' },
    change: { 'src/row.ts': '// Renders the row as JSX. We do not export as namespace.\nexport const a = 2;' },
  },
  'the first import of a package': {
    files: { ...CORE, 'src/other.ts': 'export {};' },
    change: { 'src/other.ts': `import 'core';` },
  },
  'the first import of a package that no allow list names': {
    files: { ...CORE, 'src/other.ts': 'export {};' },
    change: { 'src/other.ts': `import 'core';` },
    allow: allowing('kit'),
  },
  'the first import of a package that `types` had brought in': {
    files: { ...CORE, 'tsconfig.json': tsconfig({ types: ['core'] }), 'src/other.ts': 'export {};' },
    change: { 'src/other.ts': `import 'core';` },
  },
};

describe.for(ENGINES)('on %s', engine => {
  it.for(Object.entries(ALLOW_LISTS))('sees that %s', async ([, { allow, files, change, links = [] }]) => {
    const { folder, options, floats, run } = createProject(engine, files, allow);
    const link = (entry?: string[]) => entry && folder.link(entry[0]!, entry[1]!);
    link(links[0]);
    expect(floats(await run(true))).toBe(false);
    await run(true);
    expect(instance.linted).toEqual([]);
    const editor = instance.createEslint(folder.root, engine, { ...options, cacheLocation: 'none' });
    await editor.lintFiles('src/main.ts');

    folder.write(change);
    link(links[1]);
    const inEditor = await reportsOf(editor, ['src/main.ts']);
    const cached = await run(true);
    expect(floats(await run(false))).toBe(true);
    expect([floats(cached), floats(inEditor)]).toEqual([true, true]);
  });

  it.for(Object.entries(NEEDLESS))('does not lint another file for %s', async ([, { files, change, allow }]) => {
    const { folder, run } = createProject(engine, { 'src/main.ts': MAIN, ...files }, allow);
    await run(true);
    expect(instance.linted).toContain('src/main.ts');
    folder.write(change);
    await run(true);
    expect(instance.linted).toEqual(Object.keys(change).filter(file => file.startsWith('src/')));
  });
});

it('caches a program with more imports than a call can take arguments, on native', async () => {
  const { run } = createProject('native', {
    'src/main.ts': `import '../many'; ${MAIN}`,
    'many.ts': `import './one';`.repeat(135_000),
    'one.ts': 'export {};',
  });
  expect(await run(true)).toContain('main.ts: job(); Promise<void>');
  await run(true);
  expect(instance.linted).toEqual([]);
});
