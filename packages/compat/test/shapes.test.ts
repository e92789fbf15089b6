import { createRequire } from 'node:module';
import compatParser from '@typeward/compat-parser';
import plugin from '@typeward/compat-plugin';
import { peer } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import compat from '../src';

const theirs = peer() as unknown as typeof compat;
const besidePeer = createRequire(createRequire(__filename).resolve('typescript-eslint'));
const theirPlugin = theirs.plugin as typeof plugin;

/** A preset as data, with the parser and the plugin by their names. */
function dataOf(preset: unknown) {
  const plain = (key: string, value: any) => (key === 'extends' ? value.length : (value?.meta?.name ?? value));
  return JSON.parse(JSON.stringify(preset, plain));
}

it('exports what typescript-eslint does', () => {
  expect(Object.keys(compat).sort()).toEqual(Object.keys(besidePeer('typescript-eslint').default).sort());
  expect(compat.globs).toEqual(theirs.globs);
  expect(compat.extensions).toEqual(theirs.extensions);
  expect(Object.keys(compat.parser)).toEqual(Object.keys(theirs.parser));
  expect(Object.keys(compatParser).sort()).toEqual(Object.keys(besidePeer('@typescript-eslint/parser')).sort());
  expect(Object.keys(compat.configs).sort()).toEqual([...Object.keys(theirs.configs), 'cache'].sort());
  expect(Object.keys(plugin.configs).sort()).toEqual([...Object.keys(theirPlugin.configs), 'flat/cache'].sort());
  expect(Object.keys(plugin.rules).sort()).toEqual(Object.keys(theirPlugin.rules).sort());
});

it.for(Object.keys(theirPlugin.configs))('has the preset %s of the plugin', name => {
  expect(dataOf(Reflect.get(plugin.configs, name))).toEqual(dataOf(Reflect.get(theirPlugin.configs, name)));
});

it.for(Object.keys(theirs.configs))('has the preset %s', name => {
  expect(dataOf(Reflect.get(compat.configs, name))).toEqual(dataOf(Reflect.get(theirs.configs, name)));
});

it('says of each rule what other configs read', () => {
  const facts = ({ rules }: typeof plugin) =>
    Object.fromEntries(
      Object.entries(rules).map(([key, { name, meta }]) => {
        const { requiresTypeChecking, extendsBaseRule } = meta.docs;
        return [key, { name, requiresTypeChecking: requiresTypeChecking === true, extendsBaseRule }];
      }),
    );
  // It switches that core rule off, though it does not build on it.
  const expected = facts(theirPlugin);
  expected['return-await']!.extendsBaseRule = 'no-return-await';
  expect(facts(plugin)).toEqual(expected);
});

describe('config', () => {
  const rules = { semi: 'error' };

  it.for<[string, ...any[]]>([
    ['nested lists', { rules }, [[{ name: 'a' }], []]],
    [
      'files and ignores, which replace the inner ones',
      { files: ['a'], ignores: ['b'], extends: [{ files: ['c'], ignores: ['d'] }, [[{ rules }]]] },
    ],
    [
      'names',
      { name: 'a', rules, extends: [{ name: 'b', rules }, { rules }] },
      { rules, extends: [{ name: 'c', rules }] },
    ],
    [
      'an inner global ignore',
      { name: 'a', files: ['a'], ignores: ['b'], basePath: 'c', extends: [{ ignores: ['d'] }] },
    ],
    ['an empty inner config', { files: ['a'], extends: [{}, { name: 'b' }] }],
    ['an outer config that would be left as a global ignore', { ignores: ['a'], basePath: 'b', extends: [{ rules }] }],
    ['no extends', { extends: [] }, { extends: undefined, rules }, { extends: null }],
  ])('handles %s', ([, ...configs]) => {
    expect(compat.config(...configs)).toEqual(theirs.config(...configs));
  });

  it.for<[any, string]>([
    [{ name: 'mine', extends: ['js/recommended'] }, 'the config "mine" extends the string "js/recommended"'],
    [{ extends: [undefined] }, 'the config at index 0 extends undefined'],
    [{ extends: {} }, 'is no list'],
    [{ extends: [{ extends: [] }] }, 'a config that has `extends`'],
    [{ extends: [{ basePath: 'a' }] }, 'a config that has `basePath`'],
  ])('refuses %j', ([entry, message]) => {
    expect(() => theirs.config(entry)).toThrow();
    expect(() => compat.config(entry)).toThrow(message);
  });
});
