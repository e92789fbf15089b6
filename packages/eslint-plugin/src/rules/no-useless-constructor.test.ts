import { testRule } from '@typeward/testing';
import rule from './no-useless-constructor';

testRule('no-useless-constructor', rule, [
  {
    name: 'suggests deleting one that adds nothing',
    code: `
      class A { /*!*/constructor() {} }
      class B { private constructor() {} }
      class C { constructor(readonly a: 1) {} }
      class D extends A { public constructor() { super(); } }`,
    suggestions: [
      `
      class A {  }
      class B { private constructor() {} }
      class C { constructor(readonly a: 1) {} }
      class D extends A { public constructor() { super(); } }`,
    ],
  },
  {
    name: 'does not suggest deleting a signature that calls need',
    differs: 'A constructor that gives a signature',
    code: `
      class A { /*!*/constructor(a: 1) {} }
      class B { constructor(); /*!*/constructor() {} }
      new A(1);`,
    suggestions: [],
  },
]);
