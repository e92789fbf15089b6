import { testRule } from '@typeward/testing';
import rule from './explicit-member-accessibility';

testRule('explicit-member-accessibility', rule, [
  {
    name: 'asks for a keyword on each member',
    options: [{ ignoredMethodNames: ['ignored'] }],
    code: `
      export class A {
        /*!missingAccessibility*/a = 1;
        #b = 1;
        protected c = 1;
        /*!*/static async m() {}
        /*!*/get ['d']() { return this.#b; }
        /*!*/constructor(/*!*/readonly e: 1, private f: 1) {}
        ignored() {}
      }`,
  },
  {
    name: 'removes public where it is not needed',
    options: [{ accessibility: 'no-public' }],
    code: `
      export class A {
        /*!unwantedPublicAccessibility*/public a = 1;
        /*!*/public /* why */ m() {}
        constructor(/*!*/public readonly b: 1, public c: 1) {}
      }`,
    output: `
      export class A {
        a = 1;
        /* why */ m() {}
        constructor(readonly b: 1, public c: 1) {}
      }`,
  },
  {
    name: 'follows the level of each kind',
    options: [{ accessibility: 'off', overrides: { methods: 'explicit', constructors: 'no-public' } }],
    code: `
      export class A {
        a = 1;
        /*!*/m() {}
        constructor() {}
      }`,
  },
  {
    name: 'keeps a computed member apart from the field before it',
    options: [{ accessibility: 'no-public' }],
    differs: 'Edits that would not compile are mended or left out',
    code: `
      export class A {
        a = 1
        /*!*/public ['m']() {}
      }`,
    output: `
      export class A {
        a = 1
        ;['m']() {}
      }`,
  },
  {
    name: 'does not suggest private for an abstract member',
    differs: 'Edits that would not compile are mended or left out',
    code: `
      export abstract class A {
        /*!*/abstract m(): void;
      }`,
  },
]);
