import { testRule } from '@typeward/testing';
import rule from './no-import-type-side-effects';

const LIB = {
  files: {
    'lib.ts':
      'export default class Main {}\nexport class A {}\nexport class B {}\nexport class C {}\nexport const v = 1;\n',
  },
};

testRule('no-import-type-side-effects', rule, [
  {
    name: 'moves the marks to the front',
    ...LIB,
    code: `
      /*!*/import { type A, type B as D } from './lib.js';
      import { type C, v } from './lib.js';
      import {} from './lib.js';`,
    output: `
      import type { A, B as D } from './lib.js';
      import { type C, v } from './lib.js';
      import {} from './lib.js';`,
  },
  {
    name: 'cannot fix an import with attributes',
    differs: 'An import with attributes',
    ...LIB,
    code: `/*!*/import { type A } from './lib.js' with { type: 'json' };`,
  },
]);
