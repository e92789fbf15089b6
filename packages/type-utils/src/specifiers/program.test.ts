import { createFolder } from '@typeward/testing';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { expect, it } from 'vitest';
import { typeMatchesSomeSpecifier, typeMatchesSpecifier, valueMatchesSomeSpecifier, valueMatchesSpecifier } from '..';

const TEXT = `
  import { ping as signal, upload as ping, client, Halt } from './source';
  class Sub extends Halt { more = 1 }
  declare const either: Halt | Date;
  [signal, ping, client.send, client?.['send'], client.close, new Halt(), new Sub(), Halt, either];`;

const folder = createFolder({
  'tsconfig.json': { compilerOptions: { strict: true, lib: ['es5'], types: [], module: 'preserve' } },
  'node_modules/beacon/index.d.ts': `
    export declare const ping: () => void, upload: () => void, client: Client;
    interface Client { send(): void; close(): void }`,
  'src/case.ts': TEXT,
  'src/source.ts': "export * from 'beacon'; export class Halt { code = 1 }",
  // The same text, where the names mean other things.
  'twin/case.ts': TEXT,
  'twin/source.ts': 'export declare const ping: () => void, upload: () => void, client: any; export class Halt {}',
});

/** The elements of the array that pass a test, in a rule under typescript-eslint's parser. */
function matching(test, file = 'src/case.ts') {
  const found = [];
  const create = ({ sourceCode }) => ({
    ArrayExpression({ elements }) {
      const { program, getTypeAtLocation } = sourceCode.parserServices;
      const passing = elements.filter(node => test({ node, program, type: getTypeAtLocation(node) }));
      found.push(...passing.map(node => sourceCode.getText(node)));
    },
  });
  const config = {
    files: ['**/*.ts'],
    languageOptions: {
      parser,
      parserOptions: { project: folder.path('tsconfig.json'), disallowAutomaticSingleRunInference: true },
    },
    plugins: { test: { rules: { rule: { create } } } },
    rules: { 'test/rule': 'error' },
  };
  expect(new Linter({ cwd: folder.root }).verify(TEXT, config, folder.path(file))).toEqual([]);
  return found;
}

const halt = { from: 'file', name: 'Halt', path: 'src/source.ts' };
const ping = { from: 'package', name: 'ping', package: 'beacon' };

it("matches types, with paths from the tsconfig's folder", () => {
  expect(matching(({ type, program }) => typeMatchesSpecifier(type, halt, program))).toEqual(['new Halt()']);
  expect(matching(({ type, program }) => typeMatchesSomeSpecifier(type, [halt, 'Date'], program))).toEqual([
    'new Halt()',
    'either',
  ]);
  expect(matching(({ type, program }) => typeMatchesSomeSpecifier(type, undefined, program))).toEqual([]);
});

it('takes another root, and subtypes', () => {
  const options = { rootDir: folder.path('src'), subtypes: true };
  const test = ({ type, program }) => typeMatchesSpecifier(type, { ...halt, path: 'source.ts' }, program, options);
  expect(matching(test)).toEqual(['new Halt()', 'new Sub()']);
});

it('matches a value by what it resolves to, in the right one of two equal files', () => {
  const test = ({ node, type, program }) => valueMatchesSpecifier(node, ping, program, type);
  expect(matching(test)).toEqual(['signal']);
  expect(matching(test, 'twin/case.ts')).toEqual([]);
});

it('takes a member access or its key', () => {
  const list = [{ ...ping, name: 'Client.send' }];
  for (const pick of [node => node, node => (node.expression ?? node).property ?? node]) {
    const test = ({ node, type, program }) => valueMatchesSomeSpecifier(pick(node), list, program, type);
    expect(matching(test)).toEqual(['client.send', "client?.['send']"]);
  }
});

it('falls back on the type for a node that has been moved', () => {
  const moved = node => ({ type: 'Identifier', name: node.property?.name, range: [1e6, 1e6 + 1] });
  const test = ({ node, type, program }) =>
    valueMatchesSpecifier(moved(node), { ...ping, name: 'close' }, program, type);
  expect(matching(test)).toEqual(['client.close']);
});
