import { ENGINES, reportsIn } from '@typeward/testing';
import { expect, it } from 'vitest';
import { configWith, createProject } from './command';

const FILES = {
  'node_modules/queue/package.json': { name: 'queue', version: '1.0.0', types: 'index.d.ts' },
  'node_modules/queue/index.d.ts': 'export declare class Queue { push(): Promise<void>; drain(): Promise<void> }',
  'src/job.ts': 'export interface Job extends Promise<void> { id: 1 }\nexport declare function start(): Job;',
  'src/a.ts': `import { Queue } from 'queue';
import { start } from './job';
new Queue().push();
new Queue().drain();
start();
`,
};

it.for(ENGINES)('gives specifiers that make just that report go, on %s', engine => {
  const project = createProject(FILES);
  const explain = (place: string): Record<string, string> => {
    const { stdout } = project.typeward('explain', place, '--engine', engine);
    return Object.fromEntries(Array.from(stdout.matchAll(/^([\w ]+): +(.*)$/gm), ([, label, value]) => [label, value]));
  };
  const method = explain('src/a.ts:3:14');
  expect(method).toMatchObject({
    Project: expect.stringMatching(/^tsconfig.json: it is the nearest/),
    Engine: expect.stringMatching(`^${engine}: `),
    Type: '() => Promise<void>',
    'Declared in': 'the package queue (node_modules/queue/index.d.ts)',
  });
  const options = {
    allowForKnownSafeCalls: [JSON.parse(method['Value specifier'] ?? '')],
    allowForKnownSafePromises: [JSON.parse(explain('src/a.ts:5:1')['Result specifier'] ?? '')],
  };
  const lint = () => reportsIn(project.typeward('src', '--format', 'json', '--engine', engine));
  expect(lint()).toHaveLength(3);
  project.write({
    'eslint.config.mjs': configWith({ rules: { 'typeward/no-floating-promises': ['error', options] } }),
  });
  expect(lint()).toEqual(['a.ts:4 typeward/no-floating-promises']);
});

it.for([
  ['src/a.ts', 'Give one place'],
  ['src/none.ts:1:1', 'src/none.ts is not a file'],
  ['src/a.ts:99:1', 'no code at line 99'],
  ['broken.ts:1:1', 'Parsing error: Unexpected token'],
] as const)('answers %s with one line and code 2', ([place, text]) => {
  const { status, stderr } = createProject({ ...FILES, 'broken.ts': 'let a = ;' }).typeward('explain', place);
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringContaining(text), '']]);
});

it.for(ENGINES)('names a failed import, and knows where there is no expression, on %s', engine => {
  const project = createProject({ 'a.ts': `import { job } from './gone';\nif (job) {\n  job().done;\n}` });
  const explain = (place: string) => project.typeward('explain', place, '--engine', engine).output;
  expect(explain('a.ts:3:9')).toMatch(/^Failed import: +'.\/gone' in a.ts: check the path.*\n$/m);
  expect(explain('a.ts:1:23')).toContain('Failed import:');
  expect(explain('a.ts:2:1')).toMatch(/^Type: +no expression here/m);
});
