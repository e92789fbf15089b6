import { testRule } from '@typeward/testing';
import rule from './no-explicit-any';

testRule(
  'no-explicit-any',
  rule,
  [
    {
      name: 'suggests `unknown` and `never`',
      code: 'let value: /*!*/any;',
      suggestions: ['let value: unknown;', 'let value: never;'],
    },
    {
      name: 'suggests `PropertyKey` for all keys',
      code: 'let key: keyof /*!*/any;',
      suggestions: ['let key: PropertyKey;'],
    },
    {
      name: 'fixes to `unknown` on request',
      options: [{ fixToUnknown: true }],
      code: `
      export type List = /*!*/any[];
      export type Key = keyof /*!*/any;
      export type Call = (...values: /*!*/any) => void;`,
      output: `
      export type List = unknown[];
      export type Key = PropertyKey;
      export type Call = (...values: unknown[]) => void;`,
    },
    {
      name: 'can ignore the elements of rest parameters',
      options: [{ ignoreRestArgs: true }],
      code: `
      export type A = (...values: any[]) => /*!*/any;
      export type B = new (...values: readonly any[]) => object;
      export declare function c(...values: Array<any>): void;
      export declare function d(...values: /*!*/any[][]): void;
      export declare function e(values: /*!*/any[]): void;`,
    },
  ],
  { editsOnlyTypes: true },
);
