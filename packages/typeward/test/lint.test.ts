import fs from 'node:fs';
import { ENGINES, reportsIn, run } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import manifest from '../package.json';
import { CLI, configWith, createProject } from './command';

const FLOATING = 'Promise.resolve();\n';
const JSON_ON_NATIVE = ['--format', 'json', '--engine', 'native'];

describe('without an ESLint config', () => {
  it('uses recommended, or strict, and honours every .gitignore', () => {
    const project = createProject({
      '.gitignore': 'out/\n*.gen.ts\n',
      'src/.gitignore': '!kept.gen.ts\nlocal.js\n',
      'src/a.ts': `${FLOATING}export let nothing: void;\n// eslint-disable-next-line other/rule\n`,
      ...Object.fromEntries(
        ['out/b.ts', 'src/c.gen.ts', 'src/kept.gen.ts', 'src/local.js', 'tool.mjs'].map(file => [file, FLOATING]),
      ),
    });
    const outcome = project.typeward(...JSON_ON_NATIVE);
    const floating = ['a.ts', 'kept.gen.ts', 'tool.mjs'].map(file => `${file}:1 typeward/no-floating-promises`);
    expect([outcome.status, outcome.stderr, reportsIn(outcome)]).toEqual([1, '', floating]);
    expect(reportsIn(project.typeward('--strict', 'src/a.ts', ...JSON_ON_NATIVE))).toEqual([
      floating[0],
      'a.ts:2 typeward/no-invalid-void-type',
    ]);
  });

  it('caches by default, and sees a change of type in another file', () => {
    const project = createProject({ 'a.ts': `import { f } from './b';\nf();`, 'b.ts': 'export const f = () => 1;' });
    const buildsProgram = (...flags: string[]) =>
      run(project.root, [process.execPath, CLI, '--engine', 'native', ...flags], {
        DEBUG: 'typeward:*',
      }).stderr.includes('building');
    expect([buildsProgram(), buildsProgram(), buildsProgram('--no-cache'), buildsProgram()]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    project.write({ 'b.ts': 'export const f = () => Promise.resolve();' });
    expect(reportsIn(project.typeward(...JSON_ON_NATIVE))).toEqual(['a.ts:2 typeward/no-floating-promises']);
  });
});

describe('with an ESLint config', () => {
  it('uses it, and fails for warnings only past --max-warnings', () => {
    const project = createProject({
      'eslint.config.mjs': configWith({ rules: { 'typeward/no-floating-promises': 'warn' } }),
      'a.ts': FLOATING,
    });
    const status = (...flags: string[]) => project.typeward('a.ts', '--engine', 'native', ...flags).status;
    expect([
      status(),
      status('--max-warnings', '1'),
      status('--max-warnings', '0'),
      status('--max-warnings', '-1'),
    ]).toEqual([0, 0, 1, 0]);
    expect(project.typeward('--strict').stderr).toMatch(/Put typeward.configs.strict in .*eslint.config.mjs/);
  });

  it('fixes', () => {
    const project = createProject({
      'eslint.config.mjs': configWith({ rules: { 'typeward/return-await': ['error', 'always'] } }),
      'a.ts': 'export async function f() { return Promise.resolve(1); }',
    });
    expect(project.typeward('--fix', 'a.ts')).toMatchObject({ status: 0, output: '' });
    expect(fs.readFileSync(project.path('a.ts'), 'utf8')).toContain('return await Promise');
  });
});

it.for([
  [['--fxi'], `Unknown option '--fxi'`],
  [['--engine', 'fast'], 'Use auto, classic or native'],
  [['--max-warnings', 'few'], 'Give a whole number'],
  [['--format'], '--format'],
  [['--format', 'pretty'], '--format "pretty" cannot be loaded'],
  [['missing'], 'No file to lint matches "missing"'],
  [['docs'], 'No file to lint matches "docs"'],
  [['broken'], 'broken/tsconfig.json'],
] as const)('answers %j with one line and code 2', ([args, text]) => {
  const project = createProject({
    'docs/a.md': '',
    'broken/a.ts': FLOATING,
    'broken/tsconfig.json': '{ "extends": "./none" }',
  });
  const { status, stdout, stderr } = project.typeward(...args);
  expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(text), '']]);
});

it('has --help and --version', () => {
  const project = createProject({});
  expect(project.typeward('--version')).toMatchObject({ status: 0, output: `${manifest.version}\n` });
  expect(project.typeward('explain', '--help').stdout).toContain('--max-warnings');
});

it('shows a progress line on a terminal, and clears it', () => {
  const project = createProject({
    'a.ts': 'export {};',
    'terminal.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true;',
  });
  const { stderr } = run(project.root, [process.execPath, '--require', './terminal.cjs', CLI, 'a.ts'], {
    TERM: 'xterm',
  });
  expect(stderr.split('\r\u001b[2K')).toEqual(['', 'Linting file 1: a.ts', '']);
});

describe.for(ENGINES)('the stock ESLint, on %s', engine => {
  const FILES = Array.from({ length: 6 }, (_, index) => `user${index}.ts`);

  it('keeps the cache right under --concurrency and --fix', () => {
    const rules = { 'typeward/promise-function-async': 'error', 'typeward/require-await': 'off' };
    const project = createProject({
      'eslint.config.mjs': configWith({ languageOptions: { parserOptions: { engine } }, rules }),
      'source.ts': 'export declare function load(): number;',
      ...Object.fromEntries(
        FILES.map(file => [file, `import { load } from './source';\nload();\nexport const get = () => load();`]),
      ),
    });
    const lint = (...flags: string[]) => reportsIn(project.eslint('--cache', '--format', 'json', '*.ts', ...flags));
    expect(lint('--concurrency', '2')).toEqual([]);
    const warm = run(
      project.root,
      [process.execPath, 'node_modules/eslint/bin/eslint.js', '--cache', '--concurrency', '2', '*.ts'],
      { DEBUG: 'typeward:*' },
    );
    expect(warm.stderr).not.toContain('building');

    project.write({ 'source.ts': 'export declare function load(): Promise<number>;' });
    const floating = FILES.map(file => `${file}:2 typeward/no-floating-promises`);
    expect(lint('--concurrency', '2', '--fix')).toEqual(floating);
    expect(fs.readFileSync(project.path('user0.ts'), 'utf8')).toContain('async () =>');
    expect(lint()).toEqual(floating);
  });
});

it.runIf(process.platform === 'linux')('lints under a cap on address space', () => {
  const project = createProject({ 'a.ts': FLOATING });
  const capped = ['sh', '-c', 'ulimit -v 3000000 && exec "$@"', 'sh', process.execPath, CLI, '--format', 'json'];
  expect(reportsIn(run(project.root, capped))).toEqual(['a.ts:1 typeward/no-floating-promises']);
});
