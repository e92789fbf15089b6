import { testRule } from '@typeward/testing';
import rule from './no-extraneous-class';

testRule('no-extraneous-class', rule, [
  {
    name: 'reports a class without instance members',
    code: `
      class /*!empty*/A {}
      class /*!onlyConstructor*/B { constructor() {} }
      class /*!onlyStatic*/C { static a = 1; }
      class /*!onlyStatic*/D { static {} }
      const e = /*!empty*/class E {};`,
  },
  {
    name: 'accepts a class whose instances have members',
    code: `
      class A { a = 1; }
      class B extends A {}
      class C { constructor(private c: 1) {} }
      class D { [key: string]: 1; }
      abstract class E { abstract m(): void; }`,
  },
  {
    name: 'allows each kind by its option',
    options: [{ allowEmpty: true, allowConstructorOnly: true, allowStaticOnly: true }],
    code: `
      class A {}
      class B { constructor() {} }
      class C { static a = 1; }`,
  },
  {
    name: 'allows a decorator on the class, not on a member',
    options: [{ allowWithDecorator: true }],
    code: `
      @mark class A {}
      class /*!*/B { @mark static a = 1; }`,
  },
]);
