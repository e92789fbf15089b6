import { testRule } from '@typeward/testing';
import rule from './index';

const LIB = {
  files: {
    'lib.ts':
      'export default class Main {}\nexport class A {}\nexport class B {}\nexport class C {}\nexport const v = 1;\n',
  },
};

testRule('consistent-type-imports', rule, [
  {
    name: 'marks a whole import',
    ...LIB,
    code: `/*!typeOverValue*/import Main, { A } from './lib.js';
/*!*/import * as all from './lib.js';
export type T = [Main, A, typeof all.v];`,
    output: `import type { A } from './lib.js';
import type Main from './lib.js';
import type * as all from './lib.js';
export type T = [Main, A, typeof all.v];`,
  },
  {
    name: 'splits types from values',
    ...LIB,
    code: `/*!someImportsAreOnlyTypes*/import { A, v, B, C } from './lib.js';
export const all: [A?, B?, C?, 1?] = [, , , v];`,
    output: `import type { A, B, C } from './lib.js';
import { v } from './lib.js';
export const all: [A?, B?, C?, 1?] = [, , , v];`,
  },
  {
    name: 'joins an import of types that is there',
    ...LIB,
    code: `
      import type { A } from './lib.js';
      import Main, { /*!*/B } from './lib.js';
      export const a: A | B = new Main();`,
    output: `
      import type { A , B } from './lib.js';
      import Main from './lib.js';
      export const a: A | B = new Main();`,
  },
  {
    name: 'can mark names in place',
    options: [{ fixStyle: 'inline-type-imports' }],
    ...LIB,
    code: `
      import { /*!*/A, v } from './lib.js';
      export const a: A = v;`,
    output: `
      import { type A, v } from './lib.js';
      export const a: A = v;`,
  },
  {
    name: 'leaves what may be a value, and reports import() in a type',
    ...LIB,
    code: `
      import { A, B } from './lib.js';
      export { A };
      export default B;
      export type T = /*!noImportTypeAnnotations*/import('./lib.js').C;`,
  },
  {
    name: 'leaves annotations that become metadata',
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    parserOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    ...LIB,
    code: `
      import { A } from './lib.js';
      declare const service: ClassDecorator;
      @service
      export class User { constructor(a: A) {} }`,
  },
  {
    name: 'can forbid the mark',
    options: [{ prefer: 'no-type-imports' }],
    ...LIB,
    code: `
      /*!avoidImportType*/import type { A } from './lib.js';
      import { /*!*/type B } from './lib.js';
      export type T = A | B;`,
    output: `
      import { A } from './lib.js';
      import { B } from './lib.js';
      export type T = A | B;`,
  },
]);
