import { testRule } from '@typeward/testing';
import rule from './no-use-before-define';

testRule('no-use-before-define', rule, [
  {
    name: 'reports early uses of values',
    code: `
      export { /*!*/f };
      /*!*/f();
      const a = () => /*!*/b;
      const b: T = 1;
      const { c = /*!*/c } = { c: 1 };
      let d: typeof f;
      function f() {}
      type T = 1;`,
  },
  {
    name: 'can allow uses that run later',
    options: [
      {
        functions: false,
        classes: false,
        enums: false,
        variables: false,
        ignoreTypeReferences: false,
        allowNamedExports: true,
      },
    ],
    code: `
      export { f };
      const later = () => [b, C, E];
      new /*!*/C();
      let t: /*!*/T;
      const b = 1;
      class C {}
      enum E {}
      function f() {}
      type T = 1;`,
  },
  {
    name: 'nofunc allows functions',
    options: ['nofunc'],
    code: `
      f(/*!*/a);
      function f(x: 1) {}
      const a = 1;`,
  },
  {
    name: 'accepts the export of a value as a type, below the value',
    differs: 'A value that is exported as a type',
    code: `
      const early = 1;
      export type { early };
      export type { /*!*/late };
      const late = 1;`,
  },
]);
