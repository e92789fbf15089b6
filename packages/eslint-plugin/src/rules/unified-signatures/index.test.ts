import { testRule } from '@typeward/testing';
import rule from '.';

testRule('unified-signatures', rule, [
  {
    name: 'reports overloads that differ in one type',
    code: `
      declare function a(x: 1): void;
      declare function a(/*!singleParameterDifference*/x: 2): void;
      interface B {
        new (x: 1): B;
        new (/*!*/x: 2): B;
      }`,
  },
  {
    name: 'reports overloads that differ in what they leave out',
    code: `
      declare function a(): void;
      declare function a(/*!omittingSingleParameter*/x: 1): void;
      declare function b(/*!omittingRestParameter*/...x: 1[]): void;
      declare function b(): void;
      declare function c(x: 1): void;
      /*!allParametersAreSame*/declare function c(y: 1): void;`,
  },
  {
    name: 'accepts overloads that one signature could not replace',
    code: `
      declare function a(x: 1): 1;
      declare function a(x: 2): 2;
      declare function b(x: 1, y: 1): void;
      declare function b(x: 2, y: 2): void;
      declare function c(): void;
      declare function c(x: 1, y: 1): void;
      declare function d(...x: 1[]): void;
      declare function d(...x: 2[]): void;
      declare function unbound(this: void): void;
      declare function unbound(this: void, x: 1): void;
      declare class E<T> {
        m(x: T): void;
        m(x: 1): void;
        static m(x: 2): void;
      }`,
  },
  {
    name: 'keeps overloads with other names or comments when asked to',
    options: [{ ignoreDifferentlyNamedParameters: true, ignoreOverloadsWithDifferentJSDoc: true }],
    code: `
      declare function a(x: 1): void;
      declare function a(y: 2): void;
      /** One. */ declare function b(x: 1): void;
      /** Two. */ declare function b(x: 2): void;
      declare function c(x: 1): void;
      declare function c(/*!*/x: 2): void;`,
  },
  {
    name: 'tells computed names apart, and this from a parameter',
    differs: 'Signatures that cannot be merged are left alone',
    code: `
      interface A {
        [Keys.a](x: 1): void;
        [Keys.b](x: 2): void;
        m(this: A): void;
        m(x: 2): void;
      }`,
  },
]);
