import fs from 'node:fs';
import path from 'node:path';
import { reportsIn, run } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { CLI, configWith, createProject } from './command';

const FLOATING = 'Promise.resolve();\n';
const FAST = ['--engine', 'native'];
const AS_JSON = [...FAST, '--format', 'json'];
const floating = (...files: string[]) => files.map(file => `${file}:1 typeward/no-floating-promises`);

describe('bulk suppressions', () => {
  const suppressing = (count: number) => ({ 'a.ts': { 'typeward/no-floating-promises': { count } } });

  it('hold while the count does, and fail once they are unused', () => {
    const project = createProject({
      'eslint.config.mjs': configWith(),
      'eslint-suppressions.json': suppressing(2),
      'a.ts': FLOATING.repeat(2),
    });
    expect(project.typeward('a.ts', ...FAST)).toMatchObject({ status: 0, output: '' });
    project.write({ 'eslint-suppressions.json': suppressing(1) });
    expect(reportsIn(project.typeward('a.ts', ...AS_JSON))).toHaveLength(2);
    project.write({ 'eslint-suppressions.json': suppressing(3) });
    expect(project.typeward('a.ts', ...FAST)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no longer'),
    });
    expect(project.typeward('a.ts', ...FAST, '--pass-on-unpruned-suppressions').status).toBe(0);
  });

  it('keep --fix from what they suppress', () => {
    const text = 'export let a = 1;\nlet b = 1;\nb;;';
    const project = createProject({
      'eslint.config.mjs': configWith({ rules: { 'prefer-const': 'error', 'no-extra-semi': 'error' } }),
      'eslint-suppressions.json': { 'a.ts': { 'prefer-const': { count: 2 } } },
      'a.ts': text,
    });
    expect(project.typeward('a.ts', '--fix', ...FAST)).toMatchObject({ status: 0, output: '' });
    expect(fs.readFileSync(project.path('a.ts'), 'utf8')).toBe(text.replace(';;', ';'));
  });
});

it.for(['eslint', 'eslint-9'])('gives each folder its own config when the root has none, on %s', name => {
  const project = createProject({
    'top.ts': FLOATING,
    'packages/off/eslint.config.mjs': configWith({ rules: { 'typeward/no-floating-promises': 'off' } }),
    'packages/off/off.ts': FLOATING,
    'packages/own/eslint.config.mjs': configWith({ rules: { 'no-debugger': 'error' } }),
    'packages/own/src/own.ts': `${FLOATING}debugger;`,
  });
  project.link('node_modules/eslint', path.join(__dirname, '../../../node_modules', name));
  const expected = [...floating('own.ts'), 'own.ts:2 no-debugger', ...floating('top.ts')];
  expect(reportsIn(project.typeward(...AS_JSON))).toEqual(expected);
  expect(reportsIn(project.typeward('**/*.ts', ...AS_JSON))).toEqual(expected);
  const named = project.typeward('top.ts', 'packages/own/src', ...FAST, '--format', 'json-with-metadata');
  expect(Object.keys(JSON.parse(named.stdout).metadata.rulesMeta)).toContain('no-debugger');
});

it.for([
  ['a syntax error', 'eslint.config.mjs', 'export default [;', 'Unexpected token'],
  ['a missing plugin', 'eslint.config.cjs', `require('eslint-plugin-gone');`, 'eslint-plugin-gone'],
  ['an unknown rule', 'eslint.config.mjs', configWith({ rules: { 'typeward/gone': 'error' } }), '"gone"'],
  ['an exception, in a folder', 'src/eslint.config.js', 'throw new Error("Out of order.");', 'Out of order.'],
] as const)('names a config with %s, without a stack', ([, file, text, cause]) => {
  const above = file.includes('/') ? { 'eslint.config.mjs': configWith() } : {};
  const { status, stderr } = createProject({ ...above, [file]: text, 'src/a.ts': '' }).typeward('src');
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringContaining(cause), '']]);
  expect(stderr).toContain(`The ESLint config ${file} is broken`);
});

it('passes --max-warnings 0 for named files that are ignored, and says which no config is for', () => {
  const project = createProject({
    'eslint.config.mjs': configWith({ ignores: ['out/**'] }),
    '.gitignore': 'made.ts',
    'out/a.ts': FLOATING,
    'made.ts': FLOATING,
    'notes.md': '',
  });
  expect(project.typeward('--max-warnings', '0', 'out/a.ts', 'made.ts', 'notes.md')).toMatchObject({
    status: 0,
    output: 'typeward: Skipped notes.md: no config applies there.\n',
  });
});

it('takes --config, and with --quiet shows and fixes errors only', () => {
  const project = createProject({
    'configs/other.mjs': configWith({ rules: { 'prefer-const': 'warn' } }),
    'a.ts': `${FLOATING}export let a = 1;`,
  });
  const lint = (...flags: string[]) =>
    reportsIn(project.typeward('a.ts', '-c', 'configs/other.mjs', ...AS_JSON, ...flags));
  expect(lint('--quiet', '--fix')).toEqual(floating('a.ts'));
  expect(lint()).toEqual([...floating('a.ts'), 'a.ts:2 prefer-const']);
});

it('says that a config turns on none of our rules, and runs a preset in its place', () => {
  const project = createProject({ 'eslint.config.mjs': 'export default [{}];', 'a.js': `${FLOATING}var a;` });
  expect(project.typeward()).toMatchObject({ status: 0, stderr: expect.stringContaining('none of Typeward') });
  const preset = (name: string) => project.typeward('a.js', '--preset', name, ...AS_JSON);
  expect(reportsIn(preset('recommendedTypeCheckedOnly'))).toEqual(floating('a.js'));
  expect(preset('disableTypeChecked')).toMatchObject({ status: 0, stderr: '' });
});

it.for([
  [['--preset', 'constructor'], /Use one of: all, base, disableTypeChecked, .*recommendedTypeChecked/],
  [['--preset', 'all', '--strict'], /--preset and --strict each choose the rules/],
  [['--config', 'gone.js'], /"gone.js", which is not a file/],
] as const)('refuses %j', ([args, text]) => {
  expect(createProject({}).typeward(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(text) });
});

it('refuses UTF-16 as such, and lints the other files', () => {
  const littleEndian = Buffer.from(`\uFEFF${FLOATING}`, 'utf16le');
  const project = createProject({
    'a.ts': FLOATING,
    'big.ts': Buffer.from(littleEndian).swap16(),
    'little.ts': littleEndian,
    'unmarked.ts': littleEndian.subarray(2),
  });
  const refused = expect.stringContaining('encoded as UTF-16');
  expect(reportsIn(project.typeward(...AS_JSON))).toEqual([...floating('a.ts'), refused, refused, refused]);
});

it('gives a file that is too deep one error, as `eslint` does, and lints the others', () => {
  const project = createProject({
    'eslint.config.mjs': configWith(),
    'a.ts': `Promise.resolve()${'.then(() => 1)'.repeat(1200)};`,
    'b.ts': FLOATING,
  });
  for (const outcome of [project.typeward('--format', 'json'), project.eslint('--format', 'json')]) {
    expect(outcome).toMatchObject({ status: 1, stderr: '' });
    expect(reportsIn(outcome)).toEqual([expect.stringMatching(/^a.ts:1 .*overflowed the stack/), ...floating('b.ts')]);
  }
});

it.for([
  ['classic', 'overflowed the stack'],
  ['native', 'gave no answer for 2 seconds'],
] as const)('gives one error for a type that grows without end, on %s', ([engine, cause]) => {
  const project = createProject({
    'a.ts': `interface Nested<T> { then(take: (value: Nested<Nested<T>>) => void): void }
      export declare const nested: Nested<1>;
      await nested;`,
    'b.ts': FLOATING,
  });
  const command = [process.execPath, CLI, '--engine', engine, '--format', 'json'];
  const outcome = run(project.root, command, { TYPEWARD_ANSWER_SECONDS: '2' });
  expect(reportsIn(outcome)).toEqual([expect.stringContaining(cause), ...floating('b.ts')]);
});
