import { reportsIn, run } from '@typeward/testing';
import { expect, it } from 'vitest';
import { CLI, configWith, createProject } from './command';

const FILES = {
  'a.ts': "import { size } from './b';\nexport const text: string = size();\nPromise.resolve();",
  'b.ts': 'export const size = (): number => 1;',
};

it('reports type errors beside a preset, and follows an edit of an import through the cache', () => {
  const project = createProject(FILES);
  const lint = (...flags: string[]) => reportsIn(project.typeward('--format', 'json', ...flags));
  expect(lint()).toEqual(['a.ts:3 typeward/no-floating-promises']);
  expect(lint('--type-check')).toEqual(['a.ts:2 typeward/no-type-errors', 'a.ts:3 typeward/no-floating-promises']);
  project.write({ 'b.ts': "export const size = (): string => '1';" });
  expect(lint('--type-check')).toEqual(['a.ts:3 typeward/no-floating-promises']);
});

it('builds one program to verify the cache and to check an edited file, on the classic engine', () => {
  const project = createProject(FILES);
  const command = [process.execPath, CLI, '--type-check', '--engine', 'classic'];
  const builds = () => run(project.root, command, { DEBUG: 'typeward:program' }).stderr.match(/ building /g);
  expect(builds()).toHaveLength(1);
  project.write({ 'b.ts': 'export const size = (): number => 22;' });
  expect(builds()).toHaveLength(1);
});

it("keeps the options that the project's config gives the rule", () => {
  const rules = { 'typeward/no-type-errors': ['off', { ignore: [2322] }], 'typeward/no-floating-promises': 'off' };
  const project = createProject({
    ...FILES,
    'c.ts': 'export default missing;',
    'eslint.config.mjs': configWith({ rules }),
  });
  expect(reportsIn(project.typeward('--format', 'json', '--type-check'))).toEqual(['c.ts:1 typeward/no-type-errors']);
});
