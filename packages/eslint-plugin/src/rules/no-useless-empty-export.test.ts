import { testRule } from '@typeward/testing';
import rule from './no-useless-empty-export';

testRule('no-useless-empty-export', rule, [
  {
    name: 'deletes it beside another export',
    code: `export const a = 1;
/*!*/export {};`,
    output: `export const a = 1;
`,
  },
  {
    name: 'keeps the only one',
    code: `
      const a = 1;
      export {};`,
  },
  {
    name: 'keeps it in a declaration file',
    filename: 'case.d.ts',
    code: `
      export const a: 1;
      export {};`,
  },
  {
    name: 'keeps one that loads a module, or is all that makes a module',
    differs: 'An empty export that does work',
    files: {
      'lib.ts':
        'export default class Main {}\nexport class A {}\nexport class B {}\nexport class C {}\nexport const v = 1;\n',
    },
    code: `
      namespace N { export const a = 1; }
      import a = N.a;
      export {};
      export {} from './lib.js';`,
  },
]);
