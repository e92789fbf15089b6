import path from 'node:path';
import { getTypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { specifierForSymbol, specifierForType, symbolLocations, typeLocations } from '..';
import { locationOf } from './locations';

const TEXT = `
  import type { Halt as Plain, Client } from 'plain';
  import type { Halt as Pnpm } from 'pnpm';
  import type { Halt as Aliased } from 'alias';
  import type { Halt as Typed } from '@scope/typed';
  import type { Halt as Linked } from '@team/ids';
  import type { Halt as Ambient } from 'untyped';
  import type { Halt as Node } from 'events';
  import type { Halt as Asset } from 'logo.svg';
  import type Own from './own';
  declare global { interface Date { extra: 1 } }
  declare module 'plain' { interface Client { added(): void } }
  type Alias<T> = Promise<T>;
  declare const plain: Plain, pnpm: Pnpm, aliased: Aliased, typed: Typed, linked: Linked, ambient: Ambient, node: Node;
  declare const asset: Asset, own: Own, date: Date, client: Client, alias: Alias<1>, text: 'a', literal: { a: 1 };
  declare const branded: Promise<1> & Plain, either: Own | Plain;
  [plain, pnpm, aliased, typed, linked, ambient, node, asset, own, date, client, alias, text, literal, branded, either,
    client.send, client.added, Promise.resolve, parseInt];`;

const HALT = 'export class Halt { private brand }';
const folder = createFolder({
  'package.json': { name: 'app' },
  'tsconfig.json': {
    compilerOptions: { strict: true, lib: ['es2015'], types: [], module: 'preserve' },
    include: ['*.ts'],
  },
  'case.ts': TEXT,
  'own.ts': 'export default class Own { a = 1 }',
  'typings.d.ts': ['untyped', 'events', '*.svg'].map(name => `declare module '${name}' { ${HALT} }`).join('\n'),
  'node_modules/plain/package.json': { name: 'plain' },
  'node_modules/plain/index.d.ts':
    'declare class Halt$1 { private brand } export { Halt$1 as Halt }; export interface Client { send(): void }',
  'node_modules/.pnpm/pnpm@1/node_modules/pnpm/package.json': '{ broken',
  'node_modules/.pnpm/pnpm@1/node_modules/pnpm/index.d.ts': HALT,
  'node_modules/alias/package.json': { name: 'real', types: 'dist/index.d.ts' },
  'node_modules/alias/dist/package.json': { name: 'real-dist' },
  'node_modules/alias/dist/index.d.ts': HALT,
  'node_modules/@types/scope__typed/index.d.ts': HALT,
  'packages/ids/package.json': { name: '@team/ids' },
  'packages/ids/index.d.ts': "export * from './dist/halt';",
  'packages/ids/dist/package.json': { type: 'commonjs' },
  'packages/ids/dist/halt.d.ts': HALT,
});
folder.link('node_modules/pnpm', 'node_modules/.pnpm/pnpm@1/node_modules/pnpm');
folder.link('node_modules/@team/ids', 'packages/ids');

/** What `ask` says about each element of the array at the end of the text. */
function answers(engine, ask, text = TEXT) {
  const found = {};
  const create = context => ({
    ArrayExpression({ elements }) {
      for (const node of elements) found[context.sourceCode.getText(node)] = ask(getTypeServices(context), node);
    },
  });
  lintText({ file: folder.path('case.ts'), text, rule: { create }, parserOptions: { engine } });
  return found;
}

function inWords(locations) {
  const words = locations.map(at =>
    at.from === 'lib' ? 'lib' : `${at.package ?? 'file'} in ${path.relative(folder.root, at.file)}`,
  );
  return [...new Set(words)].join(', ');
}

const typeInWords = (types, node) => inWords(typeLocations(types, types.typeAt(node)));

describe.for(ENGINES)('on %s', engine => {
  it('says where each declaration of a type lives', () => {
    expect(answers(engine, typeInWords)).toMatchObject({
      plain: 'plain in node_modules/plain/index.d.ts',
      pnpm: 'pnpm in node_modules/.pnpm/pnpm@1/node_modules/pnpm/index.d.ts',
      aliased: 'real in node_modules/alias/dist/index.d.ts',
      typed: '@scope/typed in node_modules/@types/scope__typed/index.d.ts',
      linked: '@team/ids in packages/ids/dist/halt.d.ts',
      ambient: 'untyped in typings.d.ts',
      node: 'node:events in typings.d.ts',
      asset: 'file in typings.d.ts',
      own: 'file in own.ts',
      date: 'lib, file in case.ts',
      client: 'plain in node_modules/plain/index.d.ts, plain in case.ts',
      alias: 'file in case.ts',
      text: '',
    });
  });

  it('says where a symbol lives', () => {
    const ask = (types, node) => inWords(symbolLocations(types, types.symbolAt(node.property ?? node)));
    expect(answers(engine, ask)).toMatchObject({
      plain: 'file in case.ts',
      'client.added': 'plain in case.ts',
      parseInt: 'lib',
    });
  });

  it('proposes a specifier for a type', () => {
    expect(answers(engine, (types, node) => specifierForType(types, types.typeAt(node)))).toMatchObject({
      plain: { from: 'package', name: 'Halt', package: 'plain' },
      branded: { from: 'package', name: 'Halt', package: 'plain' },
      linked: { from: 'package', name: 'Halt', package: '@team/ids' },
      node: { from: 'package', name: 'Halt', package: 'node:events' },
      own: { from: 'file', name: 'Own', path: 'own.ts' },
      alias: { from: 'file', name: 'Alias', path: 'case.ts' },
      date: { from: 'lib', name: 'Date' },
      text: { from: 'lib', name: 'string' },
      literal: undefined,
      either: undefined,
    });
  });

  it('proposes a specifier for a symbol', () => {
    const ask = (types, node) => specifierForSymbol(types, types.symbolAt(node.property ?? node));
    expect(answers(engine, ask)).toMatchObject({
      'client.send': { from: 'package', name: 'Client.send', package: 'plain' },
      'Promise.resolve': { from: 'lib', name: 'PromiseConstructor.resolve' },
      parseInt: { from: 'lib', name: 'parseInt' },
      plain: { from: 'file', name: 'plain', path: 'case.ts' },
    });
  });

  it('reads a package.json again for the next program', () => {
    expect(answers(engine, typeInWords).linked).toMatch(/^@team\/ids /);
    folder.write({ 'packages/ids/package.json': { name: '@team/keys' } });
    const { linked } = answers(engine, typeInWords, `${TEXT} // edited`);
    folder.write({ 'packages/ids/package.json': { name: '@team/ids' } });
    expect(linked).toMatch(/^@team\/keys /);
  });
});

it.for([
  [
    'c:\\app\\node_modules\\@types\\a__b\\x.d.ts',
    { from: 'package', package: '@a/b', file: 'C:/app/node_modules/@types/a__b/x.d.ts' },
  ],
  ['c:/App/src/x.ts', { from: 'file', file: 'C:/App/src/x.ts' }],
])('understands the Windows path %s', ([file, location]) => {
  expect(locationOf({ checker: {}, project: { rootDir: 'C:\\app' } }, { file, source: 'project' })).toEqual(location);
});

it('takes a project that is itself installed for a project', () => {
  const types = { checker: {}, project: { rootDir: '/x/node_modules/app' } };
  expect(locationOf(types, { file: '/x/node_modules/app/a.ts', source: 'project' }).from).toBe('file');
  expect(locationOf(types, { file: '/x/node_modules/app/node_modules/b/a.ts', source: 'external' }).package).toBe('b');
});
