import { testRule } from '@typeward/testing';
import rule from '.';

testRule('explicit-module-boundary-types', rule, [
  {
    name: 'reports what an exported function leaves unwritten',
    code: `
      export /*!missingReturnType*/function a(/*!missingArgType*/p, q = 1, /*!missingArgTypeUnnamed*/{ r }) {}
      export function b(/*!anyTypedArg*/p: any, /*!anyTypedArgUnnamed*/[q]: any): void {}
      function hidden(p) {}`,
  },
  {
    name: 'follows exports through variables and literals',
    code: `
      /*!*/function a() {}
      const b = { list: [() /*!*/=> 1] };
      let c;
      c = () /*!*/=> 1;
      export { a, b };
      export default c;`,
  },
  {
    name: 'checks the members of a class that others can use',
    code: `
      export abstract class A {
        constructor(private /*!*/p) {}
        /*!*/m() {}
        private n() {}
        #o() {}
        named = hidden;
        abstract q/*!*/();
      }
      function hidden() {}`,
  },
  {
    name: 'checks the innermost of curried functions, and no typed one',
    code: `
      export const a = (p: 1) => () /*!*/=> p;
      export const b: T = p => p;
      export function c(): T { return p => p; }`,
  },
  {
    name: 'allows names, any and overloads when asked to',
    options: [{ allowedNames: ['named'], allowArgumentsExplicitlyTypedAsAny: true, allowOverloadFunctions: true }],
    code: `
      export function named(p) {}
      export function a(p: any): void {}
      export function b(p: 1): void;
      export function b(p) {}`,
  },
  {
    name: 'exempts every export of the files that a specifier names',
    filename: 'src/pages/home.ts',
    options: [{ allowedNames: [{ from: 'file', path: 'src/pages/**', name: '/.*/' }] }],
    code: `
      export function a() {}
      export const b = { m() {} };
      export class C { m() {} }
      export default () => 1;`,
  },
  {
    name: 'exempts nothing in other files',
    options: [{ allowedNames: [{ from: 'file', path: 'src/pages/**', name: '/.*/' }] }],
    code: `
      export /*!*/function a() {}
      export default () /*!*/=> 1;`,
  },
  {
    name: 'exempts one member by its owner',
    options: [{ allowedNames: [{ from: 'file', name: 'A.render' }] }],
    code: `
      export class A {
        render() {}
        /*!*/other() {}
      }`,
  },
]);
