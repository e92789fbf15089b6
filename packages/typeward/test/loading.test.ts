import path from 'node:path';
import { run } from '@typeward/testing';
import { expect, it } from 'vitest';

/** Runs a script beside the built package, and gives the files of rules that it loaded. */
function rulesLoadedBy(script: string) {
  const print = `console.log(Object.keys(require.cache).flatMap(file => /dist.rules.([\\w-]+)\\.js/.exec(file)?.[1] ?? []).join())`;
  const { stdout, stderr } = run(path.join(__dirname, '..'), [
    process.execPath,
    '-e',
    `const typeward = require('.');${script};${print}`,
  ]);
  expect(stderr).toBe('');
  return stdout.trim().split(',').filter(Boolean);
}

it("loads no rule's code for the presets and the metadata", () => {
  expect(
    rulesLoadedBy('JSON.stringify([[...typeward.configs.all].map(({ rules }) => rules), typeward.plugin.rules])'),
  ).toEqual([]);
});

it('loads the code of a rule that is used, and of no other', () => {
  const config = `[typeward.configs.base, { rules: { 'typeward/naming-convention': 'error' } }]`;
  const loaded = rulesLoadedBy(`new (require('eslint').Linter)().verify('let a;', ${config}, 'a.ts')`);
  expect(loaded.filter(name => !name.startsWith('shared-'))).toEqual(['naming-convention']);
});
