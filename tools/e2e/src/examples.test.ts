import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { reportsIn, run } from '@typeward/testing';
import { expect, it } from 'vitest';
import { ROOT } from '../../build/src/workspace';
import { install } from './consumer';

const pluginConfig = (rule: string) => `import restricted from 'eslint-plugin-restricted';
import typeward from 'typeward';
export default [typeward.configs.base, { plugins: { restricted }, rules: { 'restricted/${rule}': 'error' } }];`;

it.for(['6.0.3', '7.1.2'])('runs the example plugin beside TypeScript %s', typescript => {
  const project = install({
    dependencies: {
      typeward: '*',
      'eslint-plugin-restricted': `file:${path.join(ROOT, 'examples/plugin')}`,
      typescript,
      eslint: '10.17.0',
    },
    flags: ['--install-links'],
  });
  project.write({ 'a.ts': 'const roll = Math.random;\nroll();\nMath.abs(1);\n`${new Date()}`;\n`${1}`;\n' });
  const lint = (rule: string) => {
    project.write({ 'eslint.config.js': pluginConfig(rule) });
    return project.bin('eslint', '--format', 'json', 'a.ts');
  };
  expect(reportsIn(lint('no-restricted-calls'))).toEqual(['a.ts:2 restricted/no-restricted-calls']);
  const onProgram = lint('no-restricted-interpolation');
  if (typescript.startsWith('6'))
    expect(reportsIn(onProgram)).toEqual(['a.ts:4 restricted/no-restricted-interpolation']);
  else expect([onProgram.status, onProgram.stderr]).toEqual([2, expect.stringContaining('or install both compilers')]);
});

it('lints again in the Nx example what a change of type can reach, and no more', () => {
  const project = install({
    example: 'monorepo',
    dependencies: { typeward: '*', typescript: '6.0.3', eslint: '10.17.0', nx: '24.1.1' },
    flags: ['--ignore-scripts'],
  });
  const nx = (...args: string[]) => run(project.root, ['npx', 'nx', ...args]);
  const lint = () => nx('run-many', '-t', 'lint', '--output-style=static');
  const cachedIn = (output: string) =>
    Array.from(output.matchAll(/@example\/(\w+):lint +\[(?:local cache|existing outputs)/g), ([, name]) => name).sort();
  expect(lint()).toMatchObject({ status: 0 });
  expect(cachedIn(lint().output)).toEqual(['labels', 'shop', 'store']);

  const file = 'packages/store/src/index.ts';
  const text = fs.readFileSync(project.path(file), 'utf8');
  project.write({
    [file]: text.replace(
      'function save(item: string): void {',
      'async function save(item: string) {\n  await Promise.resolve();',
    ),
  });
  const { status, output } = lint();
  expect([status, cachedIn(output)]).toEqual([1, ['labels']]);
  expect(stripVTControlCharacters(output)).toMatch(/shop.src.index\.ts\s+4:3 .* typeward\/no-floating-promises/);
  const affected = JSON.parse(nx('show', 'projects', '--affected', `--files=${file}`, '--json').stdout) as string[];
  expect(affected.sort()).toEqual(['@example/shop', '@example/store']);
});
