import { testRule } from '@typeward/testing';
import rule from './no-empty-interface';

testRule(
  'no-empty-interface',
  rule,
  [
    {
      name: 'turns a renaming interface into an alias',
      code: `
      export interface /*!noEmpty*/Empty {}
      export interface /*!noEmptyWithSuper*/List<T> extends Array<T> {}
      export interface Both extends Error, Iterable<1> {}`,
      output: `
      export interface Empty {}
      export type List<T> = Array<T>
      export interface Both extends Error, Iterable<1> {}`,
    },
    {
      name: 'can allow one base',
      options: [{ allowSingleExtends: true }],
      code: `
      export interface Names extends Array<string> {}
      export interface /*!*/Empty {}`,
    },
    {
      name: 'only suggests in the namespaces of typings',
      filename: 'case.d.ts',
      code: 'declare namespace Lib { interface /*!*/Fault extends Error {} }',
      suggestions: ['declare namespace Lib { type Fault = Error }'],
    },
    {
      name: 'leaves interfaces that merge or would be circular',
      differs: 'No alias where only an interface will do',
      code: `
      export interface /*!*/Fault extends Error {}
      export interface Fault { code: number }
      export interface /*!*/Tree extends Record<string, Tree> {}
      export default interface /*!*/Main extends Error {}`,
    },
  ],
  { editsOnlyTypes: true },
);
