import { testRule } from '@typeward/testing';
import rule from './explicit-function-return-type';

testRule('explicit-function-return-type', rule, [
  {
    name: 'reports each kind of function that could have a return type',
    code: `
      /*!*/function a() {}
      const b = () /*!*/=> 1;
      class C {
        constructor() {}
        /*!*/get d() { return 1; }
        set d(value) {}
        /*!*/e = () => 1;
        f(): void {}
      }`,
  },
  {
    name: 'accepts a function that gets a type from its place',
    code: `
      const a: T = () => 1;
      const b = (() => 1) as T;
      const c: T = { inner: { m() {} } };
      run(() => 1);
      new Task(() => 1);
      function d(): T { return () => 1; }
      function f(): T { return { concise: () => 1, /*!*/block: () => {} }; }
      const e: T = [() /*!*/=> 1];`,
  },
  {
    name: 'checks the innermost of curried functions',
    code: `
      const a = () => (): void => {};
      const b = () => () /*!*/=> {};
      /*!*/function c() { if (on) return; return (): void => {}; }
      const d = () => ({}) as const;`,
  },
  {
    name: 'withdraws each default exemption',
    options: [
      {
        allowTypedFunctionExpressions: false,
        allowHigherOrderFunctions: false,
        allowDirectConstAssertionInArrowFunctions: false,
      },
    ],
    code: `
      const a: T = () /*!*/=> 1;
      const b = () /*!*/=> (): void => {};
      const c = () /*!*/=> ({}) as const;`,
  },
  {
    name: 'allows expressions, but not the value of a declaration',
    options: [{ allowExpressions: true }],
    code: `
      list = [() => 1];
      const a = () /*!*/=> 1;`,
  },
  {
    name: 'allows names, void bodies and calls at once',
    options: [
      { allowedNames: ['named'], allowConciseArrowFunctionExpressionsStartingWithVoid: true, allowIIFEs: true },
    ],
    code: `
      function named() {}
      class A { named() {} }
      const a = () => void run();
      (() => 1)();
      /*!*/function other() {}`,
  },
  {
    name: 'checks only generic functions when asked to',
    options: [{ allowFunctionsWithoutTypeParameters: true }],
    code: `
      function a() {}
      /*!*/function b<T>() {}`,
  },
]);
