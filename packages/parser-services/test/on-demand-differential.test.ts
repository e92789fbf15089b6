import { createFolder } from '@typeward/testing';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { DiskView } from '../src/disk/disk-view';
import { ClassicEngine } from '../src/engines/classic/engine';
import { SMALL } from './ask';

const LEADING = [
  '// Licence.',
  '/** A doc comment. */',
  '/*\nexport const inComment = 1;\n*/',
  '/// <reference path="./extra/referenced.d.ts" />',
  '/// <reference types="typed" />',
  '/// <reference lib="es2015.symbol" />',
  '/** @jsxImportSource other */',
];
const STATEMENTS = [
  'import { one } from "./extra/one";\nexport const viaImport = one;',
  'export { two } from "./extra/two";',
  'export type Late = typeof import("./extra/two").two;\nexport declare const late: Late;',
  '/** A doc comment. */\nexport const documented = 3;',
  'declare global { const fromModule: "global"; }\nexport {};',
  'const fromScript = "script";',
  'export const element = (<p />).from;',
  'export const text = `\nexport const inText = 1;\n`;',
  'export const meta = import.meta;',
];
const FILLER = Array.from({ length: 60 }, (_, index) => `const filler${index} = ${index};`);
const runtime = (name: string) => `export namespace JSX { interface Element { from: "${name}" } }`;
const PROBES = 'referenced; typed; Symbol(); fromModule; fromScript; filler59;';
const MEMBERS = ['viaImport', 'two', 'late', 'documented', 'element', 'text', 'inText', 'inComment', 'meta'];

function describeProgram(program: ts.Program, files: string[]) {
  const checker = program.getTypeChecker();
  const types = files
    .flatMap(file => [...(program.getSourceFile(file)?.statements ?? [])])
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  return { types, files: program.getSourceFiles().map(({ fileName }) => fileName) };
}

it('gives the files and types of a full program, wherever a module is cut', () => {
  const folder = createFolder({
    'extra/referenced.d.ts': 'declare const referenced: "path";',
    'extra/one.ts': 'export const one = 1;',
    'extra/two.ts': 'export const two = 2;',
    'node_modules/@types/typed/index.d.ts': 'declare const typed: "types";',
    'node_modules/main/jsx-runtime.d.ts': runtime('main'),
    'node_modules/other/jsx-runtime.d.ts': runtime('other'),
    'a.ts': `import * as long from "./long"; ${PROBES} ${MEMBERS.map(name => `long.${name};`).join(' ')}`,
  });
  const [onDemand, full] = [new ClassicEngine(ts), new ClassicEngine(ts)];
  full.parsesAll = true;
  const parts = [fc.shuffledSubarray(LEADING), fc.shuffledSubarray(STATEMENTS, { maxLength: 4 }), fc.nat(4)] as const;
  const property = fc.property(...parts, fc.constantFrom('auto', 'force'), (leading, code, early, moduleDetection) => {
    const compilerOptions = { ...SMALL, jsx: 'react-jsx', jsxImportSource: 'main', moduleDetection };
    folder.write({
      'tsconfig.json': { compilerOptions, files: ['a.ts', 'long.tsx'] },
      'long.tsx': [...leading, ...code.slice(0, early), ...FILLER, ...code.slice(early), '(<p />).from;'].join('\n'),
    });
    const [actual, expected] = [onDemand, full].map(engine => {
      const disk = new DiskView();
      const spec = engine.readConfig(folder.path('tsconfig.json'), disk, []);
      return describeProgram(engine.build(spec, disk).classicProgram as ts.Program, [...spec.rootFiles]);
    });
    expect(actual).toEqual(expected);
  });
  fc.assert(property, { seed: 18, numRuns: 120 });
});
