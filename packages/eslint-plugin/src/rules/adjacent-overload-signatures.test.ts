import { testRule } from '@typeward/testing';
import rule from './adjacent-overload-signatures';

testRule('adjacent-overload-signatures', rule, [
  {
    name: 'reports a signature that stands apart, in each kind of body',
    code: `
      export declare function a(): void;
      declare function b(): void;
      /*!*/export declare function a(x: 1): void;
      interface I {
        m(): void;
        (): void;
        new (): I;
        /*!*/'m'(x: 1): void;
        /*!*/(x: 1): void;
        /*!*/new (x: 1): I;
      }
      type T = {
        m(): void;
        p: 1;
        /*!*/m(x: 1): void;
      };`,
  },
  {
    name: 'tells static, private and quoted names apart',
    code: `
      class A {
        static m() {}
        #p() {}
        m() {}
        '#p'() {}
      }`,
  },
  {
    name: 'reports a setter apart from its getter',
    code: `
      class A {
        get a() { return 1; }
        m() {}
        /*!*/set a(value) {}
      }`,
  },
  {
    name: 'leaves accessors alone when asked to',
    options: [{ ignoreAccessors: true }],
    code: `
      class A {
        get a() { return 1; }
        m() {}
        set a(value) {}
      }`,
  },
]);
