import { testRule } from '@typeward/testing';
import rule from './no-empty-function';

testRule('no-empty-function', rule, [
  {
    name: 'suggests a comment',
    code: `
      function a() /*!*/{}
      function b() { /* idle */ }
      class C { constructor(private a: 1) {} }`,
    suggestions: [
      `
      function a() { /* empty */ }
      function b() { /* idle */ }
      class C { constructor(private a: 1) {} }`,
    ],
  },
  {
    name: 'allows the listed kinds',
    options: [{ allow: ['private-constructors', 'overrideMethods', 'decoratedFunctions', 'arrowFunctions'] }],
    code: `
      declare const hook: any;
      class A { protected constructor() /*!*/{} a() /*!*/{} }
      class B extends A {
        private constructor() {}
        override a() {}
        @hook b() {}
      }
      const c = () => {};`,
  },
]);
