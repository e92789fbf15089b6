import { parseForESLint } from '@typeward/parser';
import { createFolder, ENGINES } from '@typeward/testing';
import type ts from 'typescript';
import { expect, it } from 'vitest';
import { SMALL } from './ask';
import { watchBuilds } from './watch';

const TEXT = 'export const a = 1;';
const project = () => createFolder({ 'tsconfig.json': { compilerOptions: SMALL }, 'a.ts': TEXT, 'b.ts': TEXT });

it.for(ENGINES)('builds no program for a copy of the services until it is used, on %s', engine => {
  const builds = watchBuilds();
  const filePath = project().path('a.ts');
  const { services } = parseForESLint(TEXT, { filePath, engine });
  const copy = { ...services };
  expect(Object.assign({}, services).program === null).toBe(false);
  expect(builds()).toBe(0);
  expect((copy.program as ts.Program).getSourceFile(filePath)?.text).toBe(TEXT);
  expect(builds()).toBe(1);
});

it('gives the files of a project the same program, also after a copy was made', () => {
  const folder = project();
  const first = parseForESLint(TEXT, { filePath: folder.path('a.ts') }).services;
  const second = parseForESLint(TEXT, { filePath: folder.path('b.ts') }).services;
  expect(Object.keys({ ...first })).toContain('program');
  expect(first.program === second.program).toBe(true);
});

it('has no type questions where types are switched off', () => {
  const { services } = parseForESLint(TEXT, { filePath: project().path('a.ts'), project: false });
  expect(services.program).toBeNull();
  expect('getSymbolAtLocation' in services).toBe(false);
});
