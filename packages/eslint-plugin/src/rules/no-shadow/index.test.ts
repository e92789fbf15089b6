import { testRule } from '@typeward/testing';
import rule from './index';

testRule('no-shadow', rule, [
  {
    name: 'reports values and types, each among their own',
    code: `
      const v = 1;
      type T = 1;
      enum E {}
      function a(/*!noShadow*/v: 1, T: 1, /*!noEnumShadow*/E: 1) {}
      function b</*!*/T>() {}
      type C = (v: 1) => void;
      class D<G> { static m<G>() {} n</*!*/G>() {} }
      const e = function e() {};
      declare global { const v: 1; }`,
  },
  {
    name: 'only functions and types count from further down',
    code: `
      function a(/*!*/later: 1, value: 1) { type /*!*/Later = 1; }
      function later() {}
      const value = 1;
      type Later = 1;`,
  },
  {
    name: 'an augmentation merges with the imported type',
    files: {
      'lib.ts':
        'export default class Main {}\nexport class A {}\nexport class B {}\nexport class C {}\nexport const v = 1;\n',
    },
    code: `
      import type { A } from './lib.js';
      declare module './lib.js' { interface A {} }`,
  },
  {
    name: 'options widen and narrow it',
    options: [
      {
        builtinGlobals: true,
        hoist: 'all',
        allow: ['ok'],
        ignoreOnInitialization: true,
        ignoreTypeValueShadow: false,
        ignoreFunctionTypeParameterNameValueShadow: false,
      },
    ],
    code: `
      function a(/*!noShadowGlobal*/Map: 1, /*!*/value: 1, /*!*/T: 1, ok: 1) {}
      const value = [1].find(value => value), ok = 1;
      type T = (/*!*/value: 1) => void;`,
  },
]);
