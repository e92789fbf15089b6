import { testKnownCases, testRule } from '@typeward/testing';
import rule from './consistent-type-exports';

testKnownCases('consistent-type-exports', rule);

testRule('consistent-type-exports', rule, [
  {
    name: 'marks a list of types, and a module of types',
    files: {
      'kit.ts': 'export type Size = 1;\nexport interface Shape {}\nexport const unit = 1;\nexport class Pen {}\n',
      'shapes.ts': 'export type Round = 1;\n',
    },
    code: `
        import type { Pen } from './kit.js';
        /*!typeOverValue*/export { Size, type Shape } from './kit.js';
        /*!typeOverValue*/export { Pen };
        /*!typeOverValue*/export * from './shapes.js';
        export * as kit from './kit.js';
        export { unit } from './kit.js';`,
    output: `
        import type { Pen } from './kit.js';
        export type { Size, Shape } from './kit.js';
        export type { Pen };
        export type * from './shapes.js';
        export * as kit from './kit.js';
        export { unit } from './kit.js';`,
  },
  {
    name: 'marks each type of a mixed list on request',
    files: {
      'kit.ts': 'export type Size = 1;\nexport interface Shape {}\nexport const unit = 1;\nexport class Pen {}\n',
      'shapes.ts': 'export type Round = 1;\n',
    },
    options: [{ fixMixedExportsWithInlineTypeSpecifier: true }],
    code: `
        /*!singleExportIsType*/export { Size, unit } from './kit.js';
        /*!multipleExportsAreTypes*/export { Size as S, Shape, Pen } from './kit.js';`,
    output: `
        export { type Size, unit } from './kit.js';
        export { type Size as S, type Shape, Pen } from './kit.js';`,
  },
  {
    name: 'splits a mixed list',
    files: {
      'kit.ts': 'export type Size = 1;\nexport interface Shape {}\nexport const unit = 1;\nexport class Pen {}\n',
      'shapes.ts': 'export type Round = 1;\n',
    },
    code: `
        /*!singleExportIsType*/export { Size as S, unit } from './kit.js';`,
    output: `
        export type { Size as S } from './kit.js';
export { unit } from './kit.js';`,
  },
  {
    name: 'keeps a value that an ambient namespace exports',
    files: { 'kit.ts': 'export class Pen {}\nexport interface Shape {}\n' },
    code: `
        import { Pen, type Shape } from './kit.js';
        export class Kit {}
        Kit.Pen = Pen;
        export declare namespace Kit {
          export { Pen as Pen, type Shape as Shape };
        }`,
  },
  {
    name: 'keeps an export that loads a module with side effects',
    files: {
      'setup.ts': "export * from './register.js';\n",
      'register.ts': "export type Plugin = 1;\nconsole.log('registered');\n",
    },
    differs: 'An export that does work at run time',
    code: `
        export * from './setup.js';`,
  },
]);
