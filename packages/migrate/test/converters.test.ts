import plugin from '@typeward/eslint-plugin';
import parser from '@typeward/parser';
import { Linter } from 'eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertRules } from '../src/convert-rules';
import { CONVERTERS } from '../src/converters';
import { noOptions, TS } from '../src/converters/converter';
import { DIFFERENCES } from '../src/converters/differences';
import { UNCONVERTED } from '../src/converters/unconverted';
import { MERGERS } from '../src/mergers';
import { load, metadataOf, migrateRules } from './project';

const METADATA = [...metadataOf('tslint'), ...metadataOf('tslint-sonarts')];
const SOURCES = METADATA.map(({ ruleName }) => ruleName);
const PLUGINS = {
  typeward: plugin,
  sonarjs: load('eslint-plugin-sonarjs'),
};
const TARGETS = [...new Set([...CONVERTERS.values()].flatMap(Object.keys))];

function ruleNamed(name: string) {
  const [prefix, rest] = name.split('/');
  // eslint-disable-next-line typeward/no-deprecated -- ESLint has no other way to its core rules.
  return rest ? PLUGINS[prefix].rules[rest] : builtinRules.get(name);
}

const convert = (rules: Record<string, unknown[]>) =>
  Object.fromEntries(
    convertRules(Object.entries(rules).map(([name, args]) => ({ name, args, severity: 'error' }))).rules,
  );

describe('the tables', () => {
  test('account once for every rule of TSLint and SonarTS, and for no other', () => {
    expect([...CONVERTERS.keys(), ...UNCONVERTED.keys()].sort()).toEqual(SOURCES.toSorted());
    expect([...DIFFERENCES.keys()].filter(name => !CONVERTERS.has(name))).toEqual([]);
  });

  test('name only rules that exist, and no deprecated one but typedef, which has no successor', () => {
    expect(TARGETS.filter(name => !ruleNamed(name))).toEqual([]);
    expect(TARGETS.filter(name => ruleNamed(name).meta.deprecated)).toEqual([`${TS}typedef`]);
  });

  test("name no rule of typescript-eslint's, so that the config runs on TypeScript 7", () => {
    expect(TARGETS.filter(name => name.includes('/') && !/^(?:typeward|sonarjs)\//.test(name))).toEqual([]);
  });

  test('have a merger for every target that two sources can give with different options', () => {
    const collisions = TARGETS.filter(target => {
      const sources = [...CONVERTERS.values()].map(converter => converter[target]).filter(Boolean);
      return sources.length > 1 && sources.some(options => options !== noOptions);
    });
    expect([...MERGERS.keys()].sort()).toEqual(collisions.sort());
  });
});

test('an extension rule switches its base rule off', () => {
  const rules = convert(Object.fromEntries(SOURCES.map(name => [name, []])));
  const bases = TARGETS.filter(name => name.includes('/')).flatMap(name => {
    const short = name.split('/')[1];
    const base =
      !name.startsWith('sonarjs/') && load('typescript-eslint').plugin.rules[short]?.meta.docs.extendsBaseRule;
    return base ? [base === true ? short : base] : [];
  });
  expect(bases).toEqual(expect.arrayContaining(['no-shadow', 'require-await', 'no-throw-literal']));
  expect(bases.filter(base => rules[base]?.[0] !== 'off' || TARGETS.includes(base))).toEqual([]);
  expect(convert({ 'no-any': [] })).toEqual({ [`${TS}no-explicit-any`]: ['error'] });
});

describe('merging', () => {
  test.for<[Record<string, unknown[]>, string, unknown[]]>([
    [{ 'await-promise': ['Thenable'], 'no-invalid-await': [] }, 'typeward/await-thenable', []],
    [{ 'cyclomatic-complexity': [30], 'mccabe-complexity': [8] }, 'complexity', [8]],
    [{ 'no-empty': [], 'no-empty-nested-blocks': [] }, 'no-empty', []],
    [{ 'no-var-requires': [], 'no-require-imports': [] }, `${TS}no-require-imports`, []],
    [{ 'no-unnecessary-type-assertion': ['A'], 'no-useless-cast': [] }, `${TS}no-unnecessary-type-assertion`, []],
    [
      { 'no-reference': [], 'no-reference-import': [] },
      `${TS}triple-slash-reference`,
      [{ path: 'never', types: 'prefer-import', lib: 'always' }],
    ],
  ])('keeps the stricter meaning of %j, in either order', ([rules, target, options]) => {
    expect(convert(rules)[target]).toEqual(['error', ...options]);
    expect(convert(Object.fromEntries(Object.entries(rules).reverse()))[target]).toEqual(['error', ...options]);
  });

  test('keeps the higher severity, and says so', () => {
    const { config, summary } = migrateRules({ 'await-promise': { severity: 'warning' }, 'no-invalid-await': true });
    expect(config).toContain("'typeward/await-thenable': 'error'");
    expect(summary).toContainEqual(expect.stringMatching(/^ {2}await-promise .*is an error now/));
  });
});

test('the summary names each rule that is on under its heading, and what was left out', () => {
  const rules = { radix: [true, 'strange'], quotemark: true, 'typeof-compare': true, 'file-header': true, mine: true };
  const { summary } = migrateRules({ ...rules, curly: false }, { jsRules: true, linterOptions: { format: 'json' } });
  expect(summary).toEqual([
    'Converted (1):',
    '  radix → radix; the option "strange" has no equivalent',
    'Formatting, which is better left to a formatter (1):',
    '  quotemark',
    'Obsolete (1):',
    '  typeof-compare',
    'Without an equivalent (1):',
    '  file-header',
    'Unknown, so not converted (1):',
    '  mine',
    'Settings that were not carried over (1):',
    '  linterOptions.format',
    'Install:',
    '  npm install --save-dev eslint typeward typescript',
  ]);
});

/** The words and keys in a schema of options. */
function wordsIn(schema: unknown): string[] {
  if (typeof schema !== 'object' || !schema) return [];
  const { enum: words, properties = {} } = schema as { enum?: string[]; properties?: object };
  return [
    ...(Array.isArray(words) ? words : []),
    ...Object.keys(properties),
    ...Object.values(schema).flatMap(wordsIn),
  ];
}

test('ESLint accepts the options that come of any arguments, right or wrong', () => {
  const argumentsFor = (schema: unknown) => {
    const word = fc.constantFrom(...wordsIn(schema), 'name', 'a', '', '*', '(', '\\-', '__proto__');
    const leaf = fc.oneof(word, word, fc.constantFrom(true, false, null, -1, 0, 1, 1.5, 7));
    const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }));
    const object = fc.dictionary(word, value, { maxKeys: 3, noNullPrototype: true });
    return fc.array(fc.oneof(value, object), { maxLength: 4 });
  };
  const configs = fc.record(
    Object.fromEntries(METADATA.map(({ ruleName, options }) => [ruleName, argumentsFor(options)])),
  );
  const linter = new Linter();
  for (const sources of fc.sample(configs, { seed: 12, numRuns: 100 })) {
    // The options are checked before anything is parsed, so a parse error spares the rules a program.
    const [message] = linter.verify('(', { languageOptions: { parser }, plugins: PLUGINS, rules: convert(sources) });
    expect(message.message).toMatch(/^Parsing error/);
  }
});
