import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

testKnownCases('method-signature-style', rule);

testRule(
  'method-signature-style',
  rule,
  [
    {
      name: 'writes properties',
      code: `
      export interface Sink {
        /*!*/write(chunk: string): void;
        /*!*/map?<T>(value: T): T,
        /*!*/[Symbol.dispose](): void
        get size(): number;
      }`,
      output: `
      export interface Sink {
        write: (chunk: string) => void;
        map?: <T>(value: T) => T,
        [Symbol.dispose]: () => void
        get size(): number;
      }`,
    },
    {
      name: 'joins overloads',
      code: `
      export type Bus = {
        /*!*/on(name: 'open'): 1;
        /*!*/on(name: 'close'): 2;
      };`,
      output: `
      export type Bus = {
        on: ((name: 'open') => 1) & ((name: 'close') => 2);
      };`,
    },
    {
      name: 'does not fix a method that returns `this` or may be merged from elsewhere',
      code: `
      export interface Chain { /*!*/next(): this }
      declare global { interface Error { /*!*/log(): void } }`,
    },
    {
      name: "does not fix a method of a class's interface",
      differs: 'Methods of merged declarations',
      code: `
      export class Base {}
      export interface Base { /*!*/run(): void }
      export class Sub extends Base { run() {} }`,
    },
    {
      name: 'writes methods',
      options: ['method'],
      code: `
      export interface Sink {
        /*!*/write: (chunk: string) => void;
        /*!*/map?: <T>(value: T) => T;
        either: (() => void) | null;
      }`,
      output: `
      export interface Sink {
        write(chunk: string): void;
        map?<T>(value: T): T;
        either: (() => void) | null;
      }`,
    },
    {
      name: 'only suggests dropping `readonly`',
      options: ['method'],
      code: 'type A = { /*!*/readonly run: () => void };',
      suggestions: ['type A = { run(): void };'],
    },
    {
      name: 'keeps `new` a name',
      options: ['method'],
      differs: 'Names are read as the compiler reads them',
      code: `
      export interface Factory { /*!*/new: () => object }`,
      output: `
      export interface Factory { 'new'(): object }`,
    },
    {
      name: 'does not fix a method that is written for its loose check',
      differs: 'A method that is picked out of its type',
      code: `
      type Handler<E> = { /*!*/loosely(event: E): void }['loosely'];
      export const onKey: Handler<string | number> = (key: string) => key;`,
    },
    {
      name: 'does not change the variance of a generic type that is in use',
      differs: 'A type that relies on the loose check',
      code: `
      interface Box<T> { /*!*/set(value: T): void }
      export const widen = (box: Box<string>): Box<unknown> => box;`,
    },
    {
      name: 'does not turn generic overloads into an intersection',
      differs: 'A type that relies on the loose check',
      code: `
      export interface Runner {
        /*!*/run<T>(work: (state: T) => void, state: T): void;
        /*!*/run<T>(work: (state?: T) => void): void;
      }
      export const runner: Runner = { run<T>(work: (state?: T) => void, state?: T) { work(state); } };`,
    },
    {
      name: 'fixes a generic type that is used with one argument only',
      code: `
      interface Box<T> { /*!*/set(value: T): void }
      export const same = (box: Box<string>): Box<string> => box;`,
      output: `
      interface Box<T> { set: (value: T) => void }
      export const same = (box: Box<string>): Box<string> => box;`,
    },
    {
      name: 'fixes the other methods of a generic type that is in use',
      code: `
      interface Box<T> { /*!*/get(key: string): T }
      export const widen = (box: Box<string>): Box<unknown> => box;`,
      output: `
      interface Box<T> { get: (key: string) => T }
      export const widen = (box: Box<string>): Box<unknown> => box;`,
    },
  ],
  { editsOnlyTypes: true },
);
