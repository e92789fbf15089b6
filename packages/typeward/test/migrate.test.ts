import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createFolder, type Folder } from '@typeward/testing';
import { expect, test } from 'vitest';

const PACKAGE = path.resolve(import.meta.dirname, '..');
const DISABLED = 'eval(""); // tslint:disable-line:no-eval\r\n';
const TSLINT = { rules: { 'no-eval': true, 'no-floating-promises': true, quotemark: true, 'a\nthrow 1': true } };

function createProject(files = {}): Folder {
  const folder = createFolder({ 'tslint.json': TSLINT, 'tsconfig.json': {}, 'a.ts': DISABLED, ...files });
  folder.link('node_modules/typeward', PACKAGE);
  for (const name of ['eslint', 'typescript'])
    folder.link(`node_modules/${name}`, path.join(PACKAGE, '../../node_modules', name));
  return folder;
}

const run = ({ root }: Folder, ...args: string[]) =>
  spawnSync(process.execPath, [path.join(PACKAGE, 'dist/cli.js'), ...args], {
    cwd: root,
    encoding: 'utf8',
    // pnpm's NODE_PATH would let the project find every package of this repository.
    env: { ...process.env, NODE_PATH: '' },
  });
const read = (folder: Folder, file: string) => fs.readFileSync(folder.path(file), 'utf8');
const reportedRules = (folder: Folder) =>
  JSON.parse(run(folder, 'a.ts', '--no-cache', '--format', 'json').stdout)[0].messages.map(({ ruleId }) => ruleId);

test('prints a config and a summary that work as a file, and writes nothing', () => {
  const folder = createProject();
  const before = fs.readdirSync(folder.root);
  const { status, stdout, stderr } = run(folder, 'migrate');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('//   no-floating-promises → typeward/no-floating-promises');
  expect(stdout).toContain('//   npm install --save-dev eslint typeward typescript');
  expect(fs.readdirSync(folder.root)).toEqual(before);
  folder.write({ 'eslint.config.mjs': stdout });
  expect(reportedRules(folder)).toEqual(['no-eval']);
});

test('knows the presets when TSLint is not installed', () => {
  const { stdout } = run(createProject({ 'tslint.json': { extends: ['tslint:latest', 'tslint-sonarts'] } }), 'migrate');
  for (const rule of ['no-bitwise', 'typeward/return-await', 'sonarjs/no-dead-store'])
    expect(stdout).toContain(`'${rule}':`);
});

test('--write puts the config beside the TSLint config, and leaves the sources alone', () => {
  const folder = createProject({ 'app/tslint.yaml': 'rules:\n  radix: true', 'app/b.ts': DISABLED });
  expect(run(folder, 'migrate', 'app/tslint.yaml', '--write').stdout).toMatch(/^Wrote app.eslint\.config\.mjs\./);
  expect(read(folder, 'app/eslint.config.mjs')).toContain("radix: 'error'");
  expect(read(folder, 'app/b.ts')).toBe(DISABLED);
});

test('--comments rewrites the files that the config governs, and lists what is left to do', () => {
  const untouched = {
    'made/b.ts': DISABLED,
    'ignored/c.ts': DISABLED,
    'node_modules/d/d.ts': DISABLED,
    'nested/e.ts': DISABLED,
    'notes.md': DISABLED,
    'broken.ts': `${DISABLED}let (`,
    'kept.ts': '\n// tslint:disable:quotemark',
  };
  const folder = createProject({
    ...untouched,
    'tslint.json': { ...TSLINT, linterOptions: { exclude: ['made/**'] } },
    'nested/tslint.json': {},
    '.gitignore': 'ignored/',
    'a.ts': `\uFEFF${DISABLED}Promise.resolve();\r\n`,
  });
  const { status, stdout } = run(folder, 'migrate', '--write', '--comments');
  expect(status).toBe(0);
  expect(read(folder, 'a.ts')).toBe('\uFEFFeval(""); // eslint-disable-line no-eval\r\nPromise.resolve();\r\n');
  for (const [file, text] of Object.entries(untouched)) expect(read(folder, file), file).toBe(text);
  expect(stdout).toContain('a.ts: rewrote 1 comment');
  expect(stdout).toContain('broken.ts: left as it is');
  expect(stdout).toContain('kept.ts:2: kept, since the new config has no rule for it');
  expect(stdout).toMatch(/Not migrated: nested.tslint\.json/);
  expect(reportedRules(folder)).toEqual(['typeward/no-floating-promises']);
});

test.for(['eslint.config.mjs', 'eslint.config.js'])('--write changes nothing when there is an %s', name => {
  const folder = createProject({ [name]: '// mine' });
  const before = fs.readdirSync(folder.root);
  const { status, stderr } = run(folder, 'migrate', '--write', '--comments');
  expect(status).toBe(2);
  expect(stderr).toContain(`${name} exists, so nothing was written`);
  expect([fs.readdirSync(folder.root), read(folder, name), read(folder, 'a.ts')]).toEqual([
    before,
    '// mine',
    DISABLED,
  ]);
});

test.for<[string[], RegExp]>([
  [['--comments'], /needs --write/],
  [['--force'], /--force/],
  [['a.json', 'b.json'], /takes one TSLint config/],
  [['broken.json', '--write'], /broken\.json:1:2 is not valid JSON/],
])('answers %j with one line and exit code 2', ([args, message]) => {
  const folder = createProject({ 'broken.json': '{' });
  const { status, stdout, stderr } = run(folder, 'migrate', ...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^typeward: .*\n$/);
  expect(stderr).toMatch(message);
  expect(fs.existsSync(folder.path('eslint.config.mjs'))).toBe(false);
});
