import { peer } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { configs, rules } from '..';

const entriesOf = preset => Object.assign({}, ...[...[preset].flat()].map(config => config.rules));
const renamed = preset =>
  Object.fromEntries(
    Object.entries(entriesOf(preset)).map(([id, entry]) => [id.replace('@typescript-eslint/', 'typeward/'), entry]),
  );
const namesIn = preset => Object.keys(entriesOf(preset)).flatMap(id => id.split('typeward/')[1] ?? []);

it("has each of the peer's rules, typed and deprecated where the peer's is", () => {
  const traits = all =>
    Object.keys(peer().plugin.rules).map(name => {
      const { docs, deprecated } = all[name]?.meta ?? {};
      return `${name}: ${docs ? Boolean(docs.requiresTypeChecking) : 'missing'}, ${Boolean(deprecated)}`;
    });
  expect(traits(rules)).toEqual(traits(peer().plugin.rules));
});

describe("the presets under the peer's names", () => {
  it.for([
    'recommendedTypeChecked',
    'recommendedTypeCheckedOnly',
    'strictTypeChecked',
    'strictTypeCheckedOnly',
    'stylistic',
    'stylisticTypeChecked',
    'stylisticTypeCheckedOnly',
    'eslintRecommended',
  ])('%s has the rules and options of the peer', name => {
    expect(entriesOf(configs[name])).toEqual(renamed(peer().configs[name]));
  });

  it('eslintRecommended is for the same files', () => {
    expect(configs.eslintRecommended.files).toEqual([peer().configs.eslintRecommended].flat()[0].files);
  });

  it("disableTypeChecked switches off the peer's typed rules, and our own", () => {
    expect(configs.disableTypeChecked.rules).toMatchObject(renamed(peer().configs.disableTypeChecked));
    expect(configs.disableTypeChecked.rules).toMatchObject({ 'typeward/no-late-await': 'off' });
    expect(Object.keys(configs.disableTypeChecked.rules!)).not.toContain('typeward/no-explicit-any');
  });
});

it('keeps the rules of recommended and strict as they were released', () => {
  const recommended = [
    'await-thenable',
    'no-floating-promises',
    'no-misused-promises',
    'no-unobserved-promises',
    'only-throw-error',
    'prefer-promise-reject-errors',
    'require-await',
    'return-await',
  ];
  const added = ['no-invalid-void-type', 'no-late-await', 'use-unknown-in-catch-callback-variable'];
  expect(namesIn(configs.recommended)).toEqual(recommended);
  expect(namesIn(configs.strict)).toEqual([...recommended, ...added].sort());
});

it('has every rule in all, but for the deprecated ones and no-type-errors', () => {
  expect(namesIn(configs.all)).toEqual(expect.arrayContaining(namesIn({ rules: renamed(peer().configs.all) })));
  expect(namesIn(configs.all)).toContain('no-late-await');
  expect(namesIn(configs.all)).not.toContain('typedef');
  expect(namesIn(configs.all)).not.toContain('no-type-errors');
});
