import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

testKnownCases('no-unnecessary-type-parameters', rule);

testRule(
  'no-unnecessary-type-parameters',
  rule,
  [
    {
      name: 'reports a type parameter that appears at most once',
      code: `
        declare function log</*!*/T>(value: T): void;
        declare function parse</*!*/T>(text: string): T;
        declare function count</*!*/T>(list: readonly T[]): number;
        declare function has<T, /*!*/K extends keyof T>(holder: T, key: K): boolean;
        class Sink</*!*/T> { put(value: T) {} }
        interface Api { send</*!*/T extends string>(body: T): void }`,
    },
    {
      name: 'counts inferred types, and the uses that a generic makes',
      code: `
        type Nest<T> = [T, Nest<T[]>?];
        const wrap = <T,>(value: T) => ({ value });
        const fresh = <T,>() => new Set<T>();
        const nest = <T,>(value: T) => [value] as Nest<T>;
        const test = <T,>(value: T) => value as T extends 1 ? 1 : 2;
        declare function empty<T>(): T[];
        class Cell<T> { constructor(readonly value: T) {} }`,
    },
    {
      name: 'suggests the constraint, in parentheses where it needs them',
      suggestions: ['\n        declare function all<U>(list: (1 | 2)[], first: U): U;'],
      code: `
        declare function all<U, /*!*/T extends 1 | 2>(list: T[], first: U): U;`,
    },
    {
      name: 'allows the test for identical types',
      differs: 'Uses that count',
      code: `
        type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`,
    },
    {
      name: 'suggests nothing that a call in the file relies on',
      suggestions: [],
      differs: 'A suggestion that would break a caller',
      code: `
        declare function parse</*!*/T>(text: string): T;
        parse<number>('1').toFixed();
        export declare const load: </*!*/T>(path: string) => T;`,
    },
    {
      name: 'counts the keys and values of a mapped type that is inferred',
      code: `
        type Table<K extends string, V> = { [Key in K]: V } extends infer Plain ? Plain : never;
        declare function table<K extends string, V>(key: K, value: V): Table<K, V>;
        const single = <K extends string, V>(key: K, value: V) => table(key, value);
        const flags = <L extends string[]>(...names: L) => (): Set<{ [I in keyof L]: 1 }[number]> => new Set();
        declare function fill<T>(values: { [Key in string]: T }): void;`,
    },
    {
      name: 'suggests nothing that callers in other files rely on',
      differs: 'A suggestion that would break a caller',
      suggestions: [],
      code: `
        export class Page {
          expose</*!*/Args extends unknown[]>(callback: (...values: Args) => void): void {}
        }
        declare global {
          function placeholder</*!*/T>(name: string): T;
        }`,
    },
  ],
  { editsOnlyTypes: true },
);
