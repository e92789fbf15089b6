import fs from 'node:fs';
import { createFolder, type Folder } from '@typeward/testing';
import fc from 'fast-check';

/** Types of one length, so that an edit can keep the size of a file. */
const TYPES = ['number', 'string', 'symbol', 'bigint'];
const declare = (type: string) => `export declare const value: ${type};\n`;
const compilerOptions = { lib: ['es5'], types: [], target: 'es2022', module: 'nodenext' };
const tsconfig = (more: object = {}) => ({
  extends: './base.json',
  include: ['src'],
  references: [{ path: 'lib' }],
  ...more,
});

/** Each statement is a question: the test's rule reports its type. */
const MAIN = `
import { value as direct } from './direct.js';
import { value as barrel, inferred } from './barrel.js';
import { value as shadowed } from './shadowed.js';
import { value as installed } from 'installed';
import { value as linked } from 'linked';
import { value as conditional } from 'conditional';
import { value as referenced } from '../lib/out/index.js';
import { value as aliased } from '#alias';
import { options } from './options.js';
declare const optional: { value?: 1 };
direct; barrel; inferred(); shadowed; installed; linked; conditional; referenced; aliased; options.added; ambient;
optional.value; (null! as typeof import('./late.js')).value;
`;

export const LINTED = ['src/main.ts', 'src/nested/inner.ts', 'src/barrel.ts', 'scripts/loose.ts'];

export function createChangingProject() {
  const folder = createFolder({
    'package.json': { type: 'module' },
    'base.json': { compilerOptions: { ...compilerOptions, strict: true } },
    'tsconfig.json': tsconfig(),
    'src/main.ts': MAIN,
    'src/nested/inner.ts': `import { value } from '../direct.js'; declare const optional: { value?: 1 }; value; optional.value; ambient;`,
    'scripts/loose.ts': `import { value } from '../src/barrel.js'; value; ambient;`,
    'src/direct.ts': declare('number'),
    'src/barrel.ts': `export * from './deep.js'; import { options } from './options.js'; options.added;`,
    'src/deep.ts': `import './barrel.js'; ${declare('number')} export const inferred = () => 1;`,
    'src/shadowed.d.ts': declare('number'),
    'src/options.ts': 'export interface Options {} export declare const options: Options;',
    'lib/tsconfig.json': {
      compilerOptions: { ...compilerOptions, composite: true, outDir: 'out', rootDir: '.' },
      files: ['index.ts'],
    },
    'lib/index.ts': declare('number'),
    'node_modules/conditional/package.json': {
      name: 'conditional',
      exports: { import: './esm.d.mts', require: './cjs.d.cts' },
    },
    'node_modules/conditional/esm.d.mts': declare('"esm"'),
    'node_modules/conditional/cjs.d.cts': declare('"cjs"'),
    ...Object.fromEntries(
      TYPES.flatMap(type => [
        [`store/${type}/index.d.ts`, declare(type)],
        [`store/${type}/package.json`, '{}'],
      ]),
    ),
  });
  folder.link('node_modules/linked', 'store/number');
  return folder;
}

const CHANGES: Record<string, (folder: Folder, type: string) => void> = {
  'edit a dependency': (folder, type) => folder.write({ 'src/direct.ts': declare(type) }),
  'edit, keeping size and mtime'(folder, type) {
    if (!fs.existsSync(folder.path('src/direct.ts'))) return;
    fs.utimesSync(folder.path('src/direct.ts'), 1000, 1000);
    folder.write({ 'src/direct.ts': declare(type) });
    fs.utimesSync(folder.path('src/direct.ts'), 1000, 1000);
  },
  'edit behind a barrel, in a cycle': (folder, type) =>
    folder.write({ 'src/deep.ts': `import './barrel.js'; ${declare(type)} export const inferred = () => 1;` }),
  'change an inferred return type': (folder, type) =>
    folder.write({ 'src/deep.ts': `${declare('number')} export function inferred() { return null! as ${type}; }` }),
  'delete a dependency': folder => folder.remove('src/direct.ts'),
  'rename a dependency'(folder) {
    if (fs.existsSync(folder.path('src/direct.ts')))
      fs.renameSync(folder.path('src/direct.ts'), folder.path('src/late.ts'));
  },
  'create a dependency': (folder, type) => folder.write({ 'src/late.ts': declare(type) }),
  'shadow a dependency': (folder, type) => folder.write({ 'src/shadowed.ts': declare(type) }),
  'remove the shadow': folder => folder.remove('src/shadowed.ts'),
  'edit an extended tsconfig': (folder, type) =>
    folder.write({ 'base.json': { compilerOptions: { ...compilerOptions, strict: type < 'p' } } }),
  'edit the tsconfig': (folder, type) =>
    folder.write({
      'tsconfig.json': tsconfig({ compilerOptions: { paths: { '#alias': [`./store/${type}/index.d.ts`] } } }),
    }),
  'add a nearer tsconfig': folder =>
    folder.write({ 'src/nested/tsconfig.json': { compilerOptions: { ...compilerOptions, strict: false } } }),
  'remove the nearer tsconfig': folder => folder.remove('src/nested/tsconfig.json'),
  'change the package type': (folder, type) =>
    folder.write({ 'package.json': { type: type < 'p' ? 'commonjs' : 'module' } }),
  'install a package': (folder, type) =>
    folder.write({
      'node_modules/installed/package.json': { name: 'installed' },
      'node_modules/installed/index.d.ts': declare(type),
    }),
  'change its exports': (folder, type) =>
    folder.write({
      'node_modules/installed/package.json': { name: 'installed', exports: `./${type}.d.ts` },
      [`node_modules/installed/${type}.d.ts`]: declare(type),
    }),
  'remove the package': folder => folder.remove('node_modules/installed'),
  'patch a linked package': (folder, type) => folder.write({ 'store/number/index.d.ts': declare(type) }),
  'relink a package': (folder, type) => folder.link('node_modules/linked', `store/${type}`),
  'add a global': (folder, type) => folder.write({ 'src/types/deep/ambient.d.ts': `declare const ambient: ${type};` }),
  'remove the global': folder => folder.remove('src/types'),
  'add an augmentation': (folder, type) =>
    folder.write({
      'src/augment.ts': `export {}; declare module './options.js' { interface Options { added: ${type} } }`,
    }),
  'edit a referenced project': (folder, type) => folder.write({ 'lib/index.ts': declare(type) }),
};

export const CHANGE_NAMES = Object.keys(CHANGES);

export interface Change {
  name: string;
  type: string;
}

export const anyChange = fc.record({ name: fc.constantFrom(...CHANGE_NAMES), type: fc.constantFrom(...TYPES) });

export function apply(folder: Folder, { name, type }: Change) {
  CHANGES[name]?.(folder, type);
}
