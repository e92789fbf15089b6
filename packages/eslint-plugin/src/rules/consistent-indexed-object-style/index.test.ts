import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

testKnownCases('consistent-indexed-object-style', rule);

testRule(
  'consistent-indexed-object-style',
  rule,
  [
    {
      name: 'writes index signatures and mapped types as records',
      code: `
      export /*!*/interface Prices<T> { [name: string]: T }
      export type Fixed = /*!*/{ readonly [id: number]: 1 };
      export type Some = /*!*/{ [K in 'a' | 'b']?: 1 };
      export type Lists = /*!*/{ [name: string]: Lists[] };`,
      output: `
      export type Prices<T> = Record<string, T>;
      export type Fixed = Readonly<Record<number, 1>>;
      export type Some = Partial<Record<'a' | 'b', 1>>;
      export type Lists = Record<string, Lists[]>;`,
    },
    {
      name: 'accepts what a record cannot say',
      code: `
      export type Tree = { [name: string]: Tree | string };
      export interface Left { [name: string]: Right }
      export interface Right { [name: string]: Left }
      export type Keys = { [K in 'a' | 'b']: K };
      export type Flags<T> = { [K in keyof T]: boolean };
      export type Mixed = { [name: string]: 1; one: 1 };`,
    },
    {
      name: 'only suggests where a comment has to move',
      code: 'type A = /*!*/{ /* id */ [id: string]: 1 };',
      suggestions: ['type A = /* id */ Record<string, 1>;'],
    },
    {
      name: 'withholds a record that would be circular, also together with another',
      differs: 'No fix where `Record` would not do',
      code: `
      export type A = /*!*/{ [name: string]: keyof B };
      export type B = /*!*/{ [name: string]: keyof A };
      export type C = /*!*/{ [name: string]: Holder['c'] };
      interface Holder { c: C }`,
    },
    {
      name: 'withholds a record that would mean something else',
      differs: 'No fix where `Record` would not do',
      code: `
      export type Renamed = /*!*/{ [K in 'a' as 'b']: 1 };
      export type Picked<T, Keys extends keyof T> = /*!*/{ [K in Keys]: 1 };
      export /*!*/interface Chain { [name: string]: () => this }
      namespace Own { type Record = 1; type Inner = /*!*/{ [name: string]: 1 }; }`,
    },
    {
      name: 'writes an index signature',
      options: ['index-signature'],
      code: `
      export type Prices = /*!*/Record<string, number>;`,
      output: `
      export type Prices = { [key: string]: number };`,
    },
    {
      name: 'suggests a mapped type for literal keys',
      options: ['index-signature'],
      code: "type A = /*!*/Record<'a', 1>;",
      suggestions: ["type A = { [key in 'a']: 1 };"],
    },
    {
      name: 'sees the global `Record` behind a namespace of that name',
      options: ['index-signature'],
      files: { 'records.ts': 'export const empty = {};' },
      code: `
      import * as Record from './records';
      export const prices: /*!*/Record<string, number> = Record.empty;`,
      output: `
      import * as Record from './records';
      export const prices: { [key: string]: number } = Record.empty;`,
    },
    {
      name: 'keeps the braces of a variable that a generic key indexes',
      differs: 'No fix where `Record` would not do',
      code: `
      export function count<Id extends number | string>(id: Id) {
        const counts: /*!*/{ [id: string]: number } = {};
        counts[id] = 1;
      }`,
    },
  ],
  { editsOnlyTypes: true },
);
