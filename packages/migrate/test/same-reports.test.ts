import { beforeAll, expect, test } from 'vitest';
import { migrate } from '../src';
import { CONVERTERS } from '../src/converters';
import { CORE_CASES } from './cases/core';
import { NAMING_CASES } from './cases/names';
import { PROMISE_CASES } from './cases/promises';
import { SONAR_CASES } from './cases/sonar';
import { TYPESCRIPT_CASES } from './cases/typescript';
import { createProject, distinctLines, eslintResult, tslintFor, writeMigrated } from './project';

const CASES = [...PROMISE_CASES, ...NAMING_CASES, ...CORE_CASES, ...TYPESCRIPT_CASES, ...SONAR_CASES].map(
  ([rules, code], index) => ({ rules, code: `${code}\nexport {};`, directory: `case-${index}` }),
);

let project;
let tslint;
beforeAll(() => {
  const files = CASES.flatMap(({ rules, code, directory }) => [
    [`${directory}/tslint.json`, { rules }],
    [`${directory}/code.ts`, code],
  ]);
  project = createProject(Object.fromEntries(files));
  for (const { directory } of CASES) writeMigrated(project.path(directory));
  tslint = tslintFor(project);
});

test('has a case for each converter', () => {
  const covered = new Set(CASES.flatMap(({ rules }) => Object.keys(rules)));
  expect([...CONVERTERS.keys()].filter(name => !covered.has(name))).toEqual([]);
});

test.for(CASES.map(entry => [JSON.stringify(entry.rules), entry] as const))(
  'reports where TSLint does under %s',
  async ([, { code, directory }]) => {
    const theirs = tslint(`${directory}/code.ts`);
    const { messages } = await eslintResult(project.path(directory), 'code.ts');
    const ours = distinctLines(messages.map(({ line }) => line));
    const lines = code.split('\n');
    const only = (some: number[], others: number[]) =>
      some.filter(line => !others.includes(line)).map(line => lines[line - 1]);
    const marked = (mark: string) => lines.filter(line => line.endsWith(`// ${mark}`));
    const differences = { eslint: only(ours, theirs), tslint: only(theirs, ours) };

    expect(theirs).not.toEqual([]);
    expect(differences).toEqual({ eslint: marked('+'), tslint: marked('-') });
    if (marked('+').length + marked('-').length > 0)
      expect(migrate(project.path(directory)).outcomes.flatMap(({ notes }) => notes)).not.toEqual([]);
  },
);
