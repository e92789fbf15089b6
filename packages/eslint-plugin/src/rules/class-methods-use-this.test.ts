import { testRule } from '@typeward/testing';
import rule from './class-methods-use-this';

testRule('class-methods-use-this', rule, [
  {
    name: 'reports members without a this of their own',
    code: `
      class A {
        constructor() {}
        /*!*/a() {}
        b() { return () => this; }
        /*!*/c() { return function (this: 1) { return this; }; }
        /*!*/d = () => 1;
        e = () => this;
        /*!*/f() { return class { g = this; }; }
        static h() {}
      }`,
  },
  {
    name: 'exempts by name, contract and kind',
    options: [
      {
        exceptMethods: ['c'],
        enforceForClassFields: false,
        ignoreOverrideMethods: true,
        ignoreClassesThatImplementAnInterface: 'public-fields',
      },
    ],
    code: `
      class A extends Object implements Object {
        a() {}
        /*!*/private b() {}
        private c() {}
        private d = () => 1;
      }
      class B extends A { override a() {} }`,
  },
]);
