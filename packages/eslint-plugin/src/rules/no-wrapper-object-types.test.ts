import { testRule } from '@typeward/testing';
import rule from './no-wrapper-object-types';

testRule(
  'no-wrapper-object-types',
  rule,
  [
    {
      name: 'writes the keyword where one can stand',
      code: `
      export type All = [/*!*/String, /*!*/Number, /*!*/Boolean, /*!*/BigInt, /*!*/Symbol, /*!*/Object];
      export const name: /*!*/String = 'a';
      export interface Text extends /*!*/String {}`,
      output: `
      export type All = [string, number, boolean, bigint, symbol, object];
      export const name: string = 'a';
      export interface Text extends String {}`,
    },
    {
      name: 'accepts types of your own',
      code: `
      export class Symbol {}
      export let symbol: Symbol;
      export type Box<Object> = Object[];`,
    },
    {
      name: 'does not fix a type whose values need it',
      differs: 'No fix where a value needs the wrapper type',
      code: `
      export const count: /*!*/Number = new Number(1);
      export const ids: /*!*/Object[] = [1];
      export const make = (): /*!*/String | null => new String('a');
      function show(value: /*!*/Object) {}
      show('a');`,
    },
    {
      name: 'does not fix a guard that would start to narrow `any`',
      differs: 'A guard of `any`',
      code: `
      declare function isObject(value: any): value is /*!*/Object;
      declare function isKnown(value: unknown): value is /*!*/Object;
      export const size = (value: any) => isObject(value) && value.size;`,
      output: `
      declare function isObject(value: any): value is Object;
      declare function isKnown(value: unknown): value is object;
      export const size = (value: any) => isObject(value) && value.size;`,
    },
  ],
  { editsOnlyTypes: true },
);
