import { testKnownCases, testRule } from '@typeward/testing';
import rule from './consistent-type-definitions';

testKnownCases('consistent-type-definitions', rule);

testRule(
  'consistent-type-definitions',
  rule,
  [
    {
      name: 'writes interfaces',
      code: `
      export type /*!*/Point = { x: number };
      export type /*!*/Box<T> = ({ value: T })
      export type Either = { a: 1 } | { b: 1 };
      export const loose: Record<string, any> = { x: 1 } as Point;`,
      output: `
      export interface Point { x: number }
      export interface Box<T> { value: T }
      export type Either = { a: 1 } | { b: 1 };
      export const loose: Record<string, any> = { x: 1 } as Point;`,
    },
    {
      name: 'keeps an alias that is used as a dictionary',
      differs: 'An alias that is used as a dictionary',
      code: `
      type Json = string | Json[] | { [key: string]: Json };
      type /*!*/Stored = { id: string };
      export const save = (stored: Stored): Json => stored;
      type /*!*/Events = { open: 1 };
      class Emitter<T extends Record<string, unknown>> {}
      export class Door extends Emitter<Events> {}
      type /*!*/Row = { id: string };
      declare function load(): Row[];
      export const rows: Record<string, string>[] = load();`,
    },
    {
      name: 'writes aliases',
      options: ['type'],
      code: `
      export interface /*!*/Point { x: number }
      export interface /*!*/Box<T> extends Point, Array<T> { value: T }
      export default interface /*!*/Main { id: 1 }`,
      output: `
      export type Point = { x: number }
      export type Box<T> = { value: T } & Point & Array<T>
      type Main = { id: 1 }
export default Main`,
    },
    {
      name: 'keeps interfaces that no alias can stand for',
      options: ['type'],
      differs: 'No alias where only an interface will do',
      code: `
      export interface /*!*/Chain { next(): this }
      export namespace Lib { export interface /*!*/Twice { a: 1 } }
      export namespace Lib { export interface /*!*/Twice { b: 1 } }
      export interface /*!*/Box<T> { value: T }
      export type Nested = string | Box<Nested>;
      export interface /*!*/Source<out T> extends Error { value: T }
      declare global { interface /*!*/Error { code?: string } }`,
    },
    {
      name: 'keeps a map of events that an imported base class gets',
      differs: 'An alias that is used as a dictionary',
      files: { 'emitter.ts': 'export class Emitter<Events extends Record<string, () => void>> { events?: Events }' },
      code: `
      import { Emitter } from './emitter';
      type /*!*/DoorEvents = { open(): void };
      type /*!*/BellEvents = { ring: () => void };
      export class Door extends Emitter<DoorEvents> {}
      export class Bell<Events extends BellEvents> extends Emitter<Events> {}`,
    },
    {
      name: 'keeps what a script adds to the globals',
      options: ['type'],
      filename: 'case.d.ts',
      differs: 'No alias where only an interface will do',
      code: `
      interface /*!*/Array<T> { last(): T }
      interface /*!*/Window { app: 1 }
      interface /*!*/Own { a: 1 }`,
      output: `
      interface Array<T> { last(): T }
      interface Window { app: 1 }
      type Own = { a: 1 }`,
    },
  ],
  { editsOnlyTypes: true },
);
