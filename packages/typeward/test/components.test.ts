import { expect, it } from 'vitest';
import { createProject } from './command';

const FILES = { 'a.ts': 'export {};', 'src/a.vue': '', 'src/b.vue': '', 'src/c.svelte': '', 'out/d.vue': '' };

it('says what to install for the components that are not ignored', () => {
  const { status, stderr } = createProject({ ...FILES, '.gitignore': 'out' }).typeward();
  expect(status).toBe(0);
  expect(stderr.split('\n')).toEqual([
    'typeward: 2 .vue files are not linted. Run `npm install --save-dev vue-eslint-parser`.',
    'typeward: 1 .svelte file is not linted. Run `npm install --save-dev svelte-eslint-parser`.',
    '',
  ]);
});

it('says so too where there is nothing else to lint', () => {
  const { status, stderr } = createProject(FILES).typeward('out');
  expect(status).toBe(2);
  expect(stderr).toContain('1 .vue file is not linted');
});
