import { ESLint } from 'eslint';
import { ESLint as ESLint9 } from 'eslint-9';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrate } from '../src';
import { literal } from '../src/output/literal';
import { createProject, eslintResult, metadataOf, migrateRules, writeMigrated } from './project';

const CODE = `export class Job {
  run(a, b) {
    if (a) { for (const key in b) { a = eval(key) + 'x'; } }
    try { return this.run(a, [b].map(c => c)); } catch (error) { throw error; }
  }
}
`;
const everyRule = [...metadataOf('tslint'), ...metadataOf('tslint-sonarts')].map(({ ruleName }) => [ruleName, true]);

test.for<[string, object, string]>([
  ['tslint:recommended', { extends: 'tslint:recommended' }, 'no-eval'],
  ['tslint:latest', { extends: 'tslint:latest' }, 'no-eval'],
  ['tslint:all', { extends: 'tslint:all' }, 'no-eval'],
  ['tslint-sonarts', { extends: 'tslint-sonarts' }, 'no-useless-catch'],
  ['every rule', { rules: Object.fromEntries(everyRule), jsRules: true }, 'no-eval'],
])('the config for %s lints a whole project, itself included, on ESLint 9 and 10', async ([, config, expected]) => {
  const files = { 'tslint.json': config, 'a.ts': CODE, 'b.js': CODE, 'c.tsx': 'export const c = <a b={1} />;' };
  const { root } = createProject(files);
  writeMigrated(root);
  for (const Engine of [ESLint, ESLint9]) {
    const results = await new Engine({ cwd: root }).lintFiles('.');
    expect(results).toHaveLength(4);
    expect(results.flatMap(({ messages }) => messages).filter(({ ruleId }) => !ruleId)).toEqual([]);
    expect(results[0].messages.map(({ ruleId }) => ruleId)).toContain(expected);
  }
});

test.for<[string, string[]]>([
  ['await-promise', []],
  ['radix', []],
  ['no-any', []],
  ['no-dead-store', ['eslint-plugin-sonarjs']],
])('the config for %s needs only %j beside ESLint and Typeward', async ([rule, extra]) => {
  const packages = ['eslint', 'typeward', ...extra];
  const { root } = createProject({ 'tslint.json': { rules: { [rule]: true } }, 'a.ts': '' }, packages);
  const migration = writeMigrated(root);
  expect(migration.packages).toEqual(packages);
  expect(migration.summary.join('\n')).toContain(`npm install --save-dev ${packages.join(' ')} typescript`);
  expect([...migration.config.matchAll(/^import .* '([^'/]+)/gm)].map(([, name]) => name).sort()).toEqual(
    packages.toSorted(),
  );
  expect((await eslintResult(root, 'a.ts')).messages).toEqual([]);
});

test('rules are for TypeScript, jsRules for JavaScript, and what was excluded is ignored', async () => {
  const config = {
    defaultSeverity: 'warning',
    rules: { 'no-eval': true },
    jsRules: { 'no-debugger': { severity: 'error' } },
    linterOptions: { exclude: ['./made/**', '**/*.gen.ts', '!odd.ts'] },
  };
  const names = ['a.ts', 'b.js', 'made/c.ts', 'deep/d.gen.ts', '!odd.ts', 'deep/made/e.ts'];
  const folder = createProject({
    'tslint.json': config,
    ...Object.fromEntries(names.map(name => [name, 'eval("");\ndebugger;'])),
  });
  writeMigrated(folder.root);
  const results = await new ESLint({ cwd: folder.root }).lintFiles('.');
  expect(
    results.flatMap(({ filePath, messages }) => messages.map(({ ruleId, severity }) => [filePath, ruleId, severity])),
  ).toEqual([
    [folder.path('a.ts'), 'no-eval', 1],
    [folder.path('b.js'), 'no-debugger', 2],
    [folder.path('deep/made/e.ts'), 'no-eval', 1],
  ]);
});

const TEXTS = [
  "'); throw 1; ('",
  '"\\',
  "\\'",
  '${a}`',
  '*/ a /*',
  'a\nb\r\u2028c\u2029',
  '\0\u001b[31m',
  '\ud800',
  '__proto__',
];

test("the user's strings reach ESLint unchanged", async () => {
  const rules = {
    ban: [true, ...TEXTS.map((message, index) => ({ name: `a${index}`, message }))],
    'ban-types': [true, ['__proto__', TEXTS[0]]],
  };
  const { root } = createProject({ 'tslint.json': { rules, linterOptions: { exclude: TEXTS.slice(0, 5) } } });
  writeMigrated(root);
  const config = await new ESLint({ cwd: root }).calculateConfigForFile('a.ts');
  expect(config.rules['no-restricted-globals'].slice(1).map(({ message }) => message)).toEqual(TEXTS);
  expect(migrate(root).config).toContain("['__proto__']: ");
});

test('a literal gives back its data', () => {
  const text = fc.oneof(fc.constantFrom(...TEXTS), fc.string({ unit: 'binary' }));
  const data = fc.oneof(fc.jsonValue(), fc.dictionary(text, fc.array(text)));
  const roundTrip = (value: unknown) => {
    expect(JSON.stringify((0, eval)(`(${literal(value)})`))).toBe(JSON.stringify(value));
  };
  fc.assert(fc.property(data, roundTrip), { seed: 12, numRuns: 300 });
});

test('any name of a rule is listed, on one line', () => {
  const names = [...TEXTS, 'constructor'];
  const { outcomes, summary } = migrateRules(Object.fromEntries(names.map(name => [name, true])));
  expect(outcomes.map(({ rule, status }) => [rule, status])).toEqual(names.map(name => [name, 'unknown']));
  expect(summary.join('')).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
});
