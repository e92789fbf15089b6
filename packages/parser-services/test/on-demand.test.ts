import { createFolder, ENGINES } from '@typeward/testing';
import type ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../src';
import { headOf } from '../src/engines/classic/module-heads';
import { ask, SMALL } from './ask';

const HEAD = 'import "./empty";\nexport const first = 1;';
const FILLER = Array.from({ length: 40 }, (_, index) => `\nexport const n${index} = ${index};`).join('');
const BASE = { 'tsconfig.json': { compilerOptions: SMALL }, 'empty.ts': 'export {};' };

describe('headOf', () => {
  it('ends after the last import, whatever the examples in comments import', () => {
    const example = '\n/**\n * import * as a from "node:assert"\n * import { b } from "b"\n */';
    expect(headOf(HEAD + FILLER + example)).toBe('import "./empty";');
  });
});

describe.for(ENGINES)('on %s', engine => {
  it.for([
    'import { value } from "./target"; export { value as late };',
    'export { value as late } from /* why */ "./target";',
    'export {\n  value as late\n} from\n"./target";',
    'export declare const late: typeof import("./target").value;',
    'import target = require("./target"); export const late = target.value;',
    'const text = `\n * import a from "a"\n`; import * as all from "./target"; export const late = all.value;',
  ])('follows an import at the end of a long module: %s', tail => {
    const folder = createFolder({
      ...BASE,
      'tsconfig.json': { compilerOptions: SMALL, files: ['a.ts'] },
      'target.ts': 'export const value = "found";',
      'long.ts': `${HEAD}${FILLER}\n${tail}`,
      'a.ts': 'import { late, n39 } from "./long"; late; n39;',
    });
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('"found", 39');
  });

  it('sees what long modules that nothing imports declare for all', () => {
    const declared = FILLER.replaceAll('export', 'export declare');
    const folder = createFolder({
      ...BASE,
      'tsconfig.json': { compilerOptions: { ...SMALL, allowUmdGlobalAccess: true } },
      'box.ts': `${HEAD}${FILLER}\nexport interface Box {}`,
      'global.ts': `${HEAD}${FILLER}\ndeclare global { const fromModule: "global"; }`,
      'augment.ts': `${HEAD}${FILLER}\ndeclare module "./box" { interface Box { added: "member" } }`,
      'umd.d.ts': `${declared}\nexport as namespace Umd;`,
      'script.ts': `${FILLER.replaceAll('export ', '')}\nconst fromScript = "script";`,
      'a.ts': 'declare const box: import("./box").Box; fromModule; box.added; Umd.n39; fromScript; export {};',
    });
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('"global", "member", 39, "script"');
  });

  it('sees an edit behind the imports of a long module', () => {
    const folder = createFolder({ ...BASE, 'long.ts': HEAD + FILLER, 'a.ts': 'import { n39 } from "./long"; n39;' });
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('39');
    folder.write({ 'long.ts': HEAD + FILLER.replace('= 39', '= "edited"') });
    expect(ask(folder.path('a.ts'), { engine }).types).toBe('"edited"');
  });
});

it('gives out a ts.Program with whole files', () => {
  const folder = createFolder({ ...BASE, 'long.ts': HEAD + FILLER });
  const program = createProgram(folder.path('tsconfig.json')) as ts.Program;
  expect(program.getSourceFile(folder.path('long.ts'))?.statements).toHaveLength(42);
  expect(program.getSyntacticDiagnostics()).toEqual([]);
});
