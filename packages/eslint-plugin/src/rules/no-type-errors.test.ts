import path from 'node:path';
import { createFolder, ENGINES, lintText, run, testRule } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import rule from './no-type-errors';

testRule('no-type-errors', rule, [
  {
    name: "reports each error where it starts, with the compiler's code and text",
    code: `
      export const /*!typeError*/a: number = '😀', /*!*/b: { c: { d: 1 } } = {} as { c: { d: 2 } };
      /*!*/missing();`,
    messages: ["TS2322: Type 'string' is not assignable to type 'number'.", '\n  The types of', 'TS2304'],
  },
  {
    name: 'follows the comments that expect or ignore an error',
    code: `
      // @ts-expect-error
      export const a: number = '';
      // @ts-ignore
      export const b: number = '';
      /*!*/// @ts-expect-error
      export const c: number = 1;`,
  },
  { name: 'follows @ts-nocheck', code: "// @ts-nocheck\nexport const a: number = '';" },
  { name: 'leaves JavaScript alone by default', filename: 'case.js', code: 'export const a = (1).b;' },
  {
    name: 'follows checkJs',
    filename: 'case.js',
    compilerOptions: { checkJs: true },
    code: 'export const a = (1)./*!*/b;',
  },
  { name: 'checks a declaration file', filename: 'case.d.ts', code: 'export const a: /*!*/Missing;' },
  {
    name: 'follows skipLibCheck',
    filename: 'case.d.ts',
    compilerOptions: { skipLibCheck: true },
    code: 'export const a: Missing;',
  },
  {
    name: 'counts a link in a comment as a use',
    compilerOptions: { noUnusedLocals: true },
    code: 'type Linked = 1;\ntype /*!*/Unused = 1;\n/** {@link Linked} */\nexport const a = 1;',
  },
  {
    name: 'reports what only declarations need',
    compilerOptions: { declaration: true, isolatedDeclarations: true },
    code: 'export const /*!*/a = Math.random();',
  },
  {
    name: 'ignores the listed codes',
    options: [{ ignore: [2322, 'TS2304'] }],
    code: 'export const a: 1 = 2;\nmissing();\n(1)./*!*/b;',
  },
]);

const SMALL = { lib: ['es5'], types: [], strict: true, module: 'preserve' };
const COMPILERS = { classic: 'typescript', native: '@typescript/native' };

describe.for(ENGINES)('no-type-errors in a project, on %s', engine => {
  const lint = (folder, name: string, text: string) =>
    lintText({ file: folder.path(name), text, rule, parserOptions: { engine } }).messages;

  it('gives the file, range and code that tsc gives', () => {
    const files = {
      'a.ts': "\uFEFFimport { size } from './b';\r\nexport const é = '😀', text: string = size;\r\nsize();",
      'b.ts': "import './gone';\nimport { no } from './a';\nexport const size = 1;\nexport const loop = () => loop.x;",
    };
    const folder = createFolder({ 'tsconfig.json': { compilerOptions: { ...SMALL, allowJs: true } }, ...files });
    const tsc = path.join(require.resolve(`${COMPILERS[engine]}/package.json`), '../bin/tsc');
    const { stdout } = run(folder.root, [process.execPath, tsc, '--noEmit', '--pretty', 'false']);
    const reports = Object.entries(files).flatMap(([name, text]) =>
      lint(folder, name, text).map(
        ({ line, column, message }) => `${name}(${line},${column}): error ${message.split(':')[0]}`,
      ),
    );
    expect(reports.length).toBeGreaterThan(3);
    expect(reports).toEqual(stdout.match(/^\S+: error TS\d+/gm));
    expect(lint(folder, 'a.ts', files['a.ts'])[0]).toMatchObject({ line: 2, column: 24, endLine: 2, endColumn: 28 });
  });

  it.for([
    [{ types: ['missing'] }, 'TS2688'],
    [{ strikt: true }, 'TS5025'],
  ] as const)('reports an error of the project once: %j', ([options, code]) => {
    const files = { 'a.ts': 'export {};', 'b.ts': 'export {};' };
    const folder = createFolder({ 'tsconfig.json': { compilerOptions: { ...SMALL, ...options } }, ...files });
    const codesIn = (name: string) => lint(folder, name, 'export {};').map(({ message }) => message.split(':')[0]);
    expect(['a.ts', 'b.ts', 'a.ts'].map(codesIn)).toEqual([[code], [], [code]]);
  });

  it('leaves a file alone that no tsconfig holds', () => {
    const text = "export const a: number = '';";
    const folder = createFolder({
      'tsconfig.json': { compilerOptions: SMALL, include: ['src'] },
      'src/a.ts': text,
      'b.ts': text,
    });
    expect(lint(folder, 'src/a.ts', text)).toHaveLength(1);
    expect(lint(folder, 'b.ts', text)).toEqual([]);
  });
});
