import { createFolder } from '@typeward/testing';
import { describe, expect, test } from 'vitest';
import { migrate, MigrationError } from '../src';
import { loadTslintConfig } from '../src/tslint/load-config';
import { TYPESCRIPT_ONLY } from '../src/tslint/typescript-only';
import { createProject, load, metadataOf } from './project';

const byName = (rules: readonly { name: string }[]) =>
  Object.fromEntries(rules.map(({ name, ...rest }) => [name, rest]));

function ours(file: string) {
  const { rules, jsRules, exclude } = loadTslintConfig(file);
  return { rules: byName(rules), jsRules: byName(jsRules), exclude };
}

function theirs(file: string) {
  const { rules, jsRules, linterOptions } = load('tslint').Configuration.loadConfigurationFromPath(file);
  const enabled = entries =>
    byName(
      [...entries]
        .filter(([, { ruleSeverity }]) => ruleSeverity !== 'off')
        .map(([name, { ruleSeverity, ruleArguments = [] }]) => ({
          name,
          args: ruleArguments,
          severity: ruleSeverity === 'warning' ? 'warn' : 'error',
        })),
    );
  return { rules: enabled(rules), jsRules: enabled(jsRules), exclude: linterOptions?.exclude ?? [] };
}

const SPELLINGS = [
  ...[true, false, null, 0, 1, '', 'off', 'warning'],
  ...[[], [true], [false, 1], [true, 'a', { b: 1 }], ['a'], [1, 'a'], ['error', 'a']],
  ...[{}, { options: 'a' }, { options: ['a', 'b'] }, { options: [['a']] }, { options: { a: 1 } }],
  ...[{ options: null }, { options: 0 }, { options: false }],
  ...['error', 'warn', 'warning', 'WARNING', 'off', 'none', 'default'].map(severity => ({ severity, options: [1] })),
];
const spelled = Object.fromEntries(SPELLINGS.map((entry, index) => [`rule-${index}`, entry]));
const BASE = {
  rules: { curly: [true, 'as-needed'], radix: { severity: 'warning' }, forin: false, 'no-arg': { severity: 'error' } },
  jsRules: { radix: true },
  linterOptions: { exclude: ['made/**'] },
};

describe('agrees with TSLint', () => {
  test.for<[string, Record<string, string | object>]>([
    ['every spelling of an entry', { 'tslint.json': { rules: spelled, jsRules: spelled } }],
    ...['warning', 'warn', 'off', 'none', 'Error'].map((defaultSeverity): [string, Record<string, object>] => [
      `the default severity ${defaultSeverity}`,
      { 'tslint.json': { extends: './base/tslint.json', defaultSeverity, rules: spelled }, 'base/tslint.json': BASE },
    ]),
    [
      'comments and a BOM',
      { 'tslint.json': '\uFEFF// a\n{ /* b */ "rules": { "ban": [true, "http://c /* d */"] } } // e' },
    ],
    ...['yaml', 'yml'].map((extension): [string, Record<string, string>] => [
      `a .${extension} file`,
      {
        [`tslint.${extension}`]:
          '---\n# a\nrules: &all\n  curly: [true, as-needed]\n  radix:\n    severity: off\n  forin: no\n  no-arg:\njsRules:\n  <<: *all\n  no-eval: True\n',
      },
    ]),
    [
      'entries that replace those of a base',
      {
        'tslint.json': { extends: './base/a.json', rules: { curly: { severity: 'warning' }, radix: true, forin: {} } },
        'base/a.json': BASE,
      },
    ],
    [
      'a chain of JSON, YAML, script and package',
      {
        'tslint.json': {
          extends: ['shared', './a.yaml', './b'],
          rules: { radix: true },
          linterOptions: { exclude: 'x/*.ts' },
        },
        'a.yaml': 'extends: shared/strict.json\nrules:\n  curly: false',
        'b.js': 'module.exports = { rules: { "no-eval": true } };',
        'node_modules/shared/package.json': { main: 'main.json' },
        'node_modules/shared/main.json': BASE,
        'node_modules/shared/strict.json': { extends: './main.json', rules: { 'no-any': true } },
      },
    ],
    ...[
      ['./a.json', './b.json'],
      ['./b.json', './a.json'],
    ].map((bases): [string, Record<string, object>] => [
      `a default severity in one of ${bases.join(' and ')}`,
      {
        'tslint.json': { extends: bases, rules: { radix: true } },
        'a.json': { defaultSeverity: 'warning', rules: { curly: true } },
        'b.json': { rules: { forin: true } },
      },
    ]),
    [
      'jsRules: true',
      {
        'tslint.json': { extends: './a.json', jsRules: true, rules: { 'no-eval': true, 'no-any': true, radix: false } },
        'a.json': BASE,
      },
    ],
    ...['tslint:recommended', 'tslint:latest', 'tslint:all', 'tslint-sonarts'].map(
      (name): [string, Record<string, object>] => [
        `the installed ${name}`,
        { 'tslint.json': { extends: name, defaultSeverity: 'warning' } },
      ],
    ),
  ])('on %s', ([, files]) => {
    const file = createProject(files, ['tslint', 'tslint-sonarts']).path(Object.keys(files)[0]);
    expect(ours(file)).toEqual(theirs(file));
    expect(ours(file).rules).not.toEqual({});
  });

  test.for(['tslint:recommended', 'tslint:latest', 'tslint:all', 'tslint-sonarts'])(
    'on its own copy of %s, for when the installed one does not load',
    name => {
      const files = { 'tslint.json': { extends: name } };
      const expected = theirs(createProject(files, ['tslint-sonarts']).path('tslint.json'));
      // The built-in presets have the banned types without TSLint's messages.
      if (expected.rules['ban-types'])
        expected.rules['ban-types'].args = expected.rules['ban-types'].args.map(([type]) => [type]);
      const module = name.replace('tslint:', 'tslint/lib/configs/');
      const broken = createFolder({ ...files, [`node_modules/${module}.js`]: 'throw new Error("no compiler");' });
      expect(ours(broken.path('tslint.json'))).toEqual(expected);
    },
  );

  test('on which rules are for TypeScript only', () => {
    const rules = [...metadataOf('tslint'), ...metadataOf('tslint-sonarts')].filter(rule => rule.typescriptOnly);
    expect([...TYPESCRIPT_ONLY].sort()).toEqual(rules.map(rule => rule.ruleName).sort());
  });
});

test("does not take a preset's other exports for settings", () => {
  const folder = createProject({ 'tslint.json': { extends: ['tslint:all', 'tslint-sonarts'] } }, [
    'tslint',
    'tslint-sonarts',
  ]);
  expect(loadTslintConfig(folder.path('tslint.json')).otherSettings).toEqual([]);
});

test.for([
  ['tslint.json', '{\r\n"rules": { "ban": [true, "é"], },\r\n}'],
  ['TSLINT.YAML', 'rules:\r\n  ban: [true, é]\r\n'],
])('reads %s as Windows saves it', ([name, text]) => {
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  for (const bytes of [Buffer.from(`\uFEFF${text}`), utf16, Buffer.from(utf16).swap16()])
    expect(ours(createFolder({ [name]: bytes }).path(name)).rules).toEqual({ ban: { args: ['é'], severity: 'error' } });
});

test('passes over a legacy code page in a comment', () => {
  const folder = createFolder({ 'tslint.json': Buffer.from('// é\n{ "rules": { "radix": true } }', 'latin1') });
  expect(Object.keys(ours(folder.path('tslint.json')).rules)).toEqual(['radix']);
});

test.for<[Record<string, string | object>, string, RegExp]>([
  [
    { 'tslint.yml': Buffer.from('rules: { é: true }', 'latin1') },
    '.',
    /tslint\.yml is not UTF-8, so "." cannot be read\. Save/,
  ],
  [
    { 'tslint.json': Buffer.from('{ "\x95\\a": 1 }', 'latin1') },
    '.',
    /tslint\.json:1:\d+ is not valid JSON.*Save it as UTF-8/,
  ],
  [{}, '.', /has no tslint\.json or tslint\.yaml\. Run this in/],
  [{}, 'other.json', /other\.json does not exist\. Give the path/],
  [{ 'package.json': { name: 'a' } }, 'package.json', /package\.json is no TSLint config.*Give the path/],
  [
    { 'tslint.json': '{\n  "rules": { "a" true }\n}' },
    '.',
    /tslint\.json:2:18 is not valid JSON \(ColonExpected\)\. Mend/,
  ],
  [{ 'tslint.json': '' }, '.', /tslint\.json is no TSLint config: it must hold an object/],
  [{ 'tslint.json': '[]' }, '.', /tslint\.json is no TSLint config: it must hold an object/],
  [{ 'tslint.yaml': 'rules:\n  a: [true\n' }, '.', /tslint\.yaml cannot be read: .*line \d.*\. Mend/],
  [{ 'tslint.yaml': 'rules: &a\n  b: *a\n' }, '.', /tslint\.yaml cannot be read: .*circular/],
  [{ 'tslint.json': { rules: ['a'] } }, '.', /tslint\.json: "rules" must be an object/],
  [{ 'tslint.json': { rules: { a: { severity: 'fatal' } } } }, '.', /"a" has the severity "fatal"\. Use "error"/],
  [{ 'tslint.json': { defaultSeverity: 2 } }, '.', /"defaultSeverity" has the severity 2\. Use/],
  [{ 'tslint.json': { linterOptions: ['a'] } }, '.', /"linterOptions" must be an object/],
  [{ 'tslint.json': { linterOptions: { exclude: [1] } } }, '.', /"linterOptions\.exclude" must be a string or/],
  [{ 'tslint.json': { extends: 1 } }, '.', /"extends" must be a string or/],
  [{ 'tslint.json': { extends: 'gone' } }, '.', /tslint\.json extends "gone", which cannot be found\. Install/],
  [{ 'tslint.json': { extends: 'tslint:best' } }, '.', /"tslint:best", which cannot be found\. Use tslint:recommended/],
  [
    { 'tslint.json': { extends: './a.json' }, 'a.json': { extends: './tslint.json' } },
    '.',
    /extends itself: .*a\.json.*Remove/,
  ],
  [{ 'tslint.json': { extends: './a.js' }, 'a.js': 'throw "broken";' }, '.', /a\.js cannot be read: broken\. Mend/],
])('explains in one line what is wrong with %j at %s', ([files, source, message]) => {
  const folder = createFolder(files);
  const run = () => migrate(folder.path(source));
  expect(run).toThrow(MigrationError);
  expect(run).toThrow(folder.root);
  expect(run).toThrow(message);
  expect(run).toThrow(/^.*$/);
});
