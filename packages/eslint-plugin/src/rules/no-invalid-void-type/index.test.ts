import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

const GENERICS = `
  interface Cell<V> { value: V }
  interface Source<V> { read(): V }
  declare function log<T>(value: T): void;
`;

testKnownCases('no-invalid-void-type', rule);

// `allowInGenericTypeArguments` has no default here, so the defaults are not the peer's.
testRule('no-invalid-void-type on written cases', rule, [
  {
    name: 'follows the tested parameter of a conditional type into its branches',
    differs: 'A type argument is judged by what the generic does with it',
    code: `export {};
      type Async<T> = T extends Promise<unknown> ? T : Promise<T>;
      type Task<T> = T extends string ? number : () => T;
      type Sink<T> = T extends string ? number : (value: T) => 1;
      declare function make<T>(): T extends string ? 1 : () => T;
      declare const done: Async<void>, task: Task<void>, sink: Sink</*!*/void>;
      make<void>();`,
  },
  {
    name: 'accepts a return type and its parts',
    differs: 'A part of a return type, and the test of a conditional type, are valid',
    code: `${GENERICS}
      interface A { (): void; new (): void; a(): void[]; b(): { done: void; [key: string]: void }; get c(): void }
      declare function d<T>(value: unknown): T extends 1 ? void : [void, Cell<void>];
      declare function e(value: unknown): value is void;
      declare function f(): (value: /*!*/void) => void;
      let g: Promise<{ all: readonly void[] }>, h: Cell<() => void>, i: Promise<Cell<void>>;`,
  },
  {
    name: 'reports values of type void',
    code: `
      let a: /*!invalidVoidNotReturnOrGeneric*/void, b: /*!*/void[], c: [/*!*/void], d = undefined as /*!*/void;
      function e(this: /*!*/void, f: /*!*/void, ...g: /*!*/void[]) {}
      class H { i: /*!*/void = undefined; accessor j: /*!*/void; constructor(private k: /*!*/void) {} set l(m: /*!*/void) {} }
      type N = /*!*/void; type O = { [K in 'a']: /*!*/void }; type P<T extends /*!*/void = void> = T extends 1 ? /*!*/void : 1;`,
  },
  {
    name: 'accepts anything in the test of a conditional type',
    differs: [
      'A type argument is judged by what the generic does with it',
      'A part of a return type, and the test of a conditional type, are valid',
    ],
    code: `${GENERICS}
      type A<T> = [T] extends [void] ? 1 : void extends T ? 2 : T extends void | null | Cell<void> ? 3 : 4;
      type B<T> = T extends (value: void) => unknown ? 1 : 2;
      type Outcome<T> = [T] extends [void] ? { ok: true } : { value: T };
      type Boxed<T> = T extends string ? T : Cell<T>;
      type C = [Exclude<string, void>, Outcome<void>, Boxed</*!*/void>];`,
  },
  {
    name: 'accepts a union only with members that give no value either',
    differs: 'A type argument is judged by what the generic does with it',
    code: `${GENERICS}
      type Done = Promise<void>;
      type A = [void | never, void | Promise<void> | Source<void>, void | Done];
      type B = () => /*!invalidVoidUnionConstituent*/void | undefined;
      type C = () => /*!*/void | Promise<string>;
      type D = () => Promise</*!*/void | string>;
      type E = /*!*/void | Cell</*!*/void>;
      type F = () => /*!*/void & { brand: 1 };
      type G<T = /*!*/void | 1> = /*!*/void | Promise<void> | T;`,
  },
  {
    name: 'accepts a union in the return type of an implementation of overloads',
    differs: 'Every value of type `void` is reported',
    code: `
      function a(): /*!*/void | 1;
      function a(value?: /*!*/void | 1): void | 1 {}
      function b(): /*!*/void | 1 {}
      export default function (): void;
      export default function (): void | 1 {}
      class C { d(): Promise<void>; async 'd'(): Promise<void | 1> {} e(): /*!*/void | 1 {} }
      namespace F { export function g(): void; export function g(): void | 1 {} }`,
  },
  {
    name: 'follows a type parameter through aliases, interfaces and classes',
    differs: 'A type argument is judged by what the generic does with it',
    code: `${GENERICS}
      type Make<T> = () => T; type Again<T> = Make<T>; type Both<A, B> = { a: A; b: Again<B> } | undefined;
      interface Derived<A, B> extends Source<B>, Cell<A> {}
      interface Merged<T> { a: T } interface Merged<T> { b(): T }
      interface Thenable<T> { then(next: (value: T) => unknown): unknown }
      interface Guard<T> { is(value: unknown): value is T }
      interface Sink<T> { put(value: T): this; all: T[]; next?: Sink<T>; set last(value: T) }
      interface Ping<T> { pong: Pong<T> } interface Pong<T> { ping: Ping<T>; cell: Cell<T> }
      class Inferred<T> { constructor(private value: T) {} read() { return this.value; } }
      class Getter<T> { #value!: T; get value() { return this.#value; } }
      class Task<T> { done = new Promise<T>(() => {}); }
      namespace Deep { export type Lazy<T> = { [K in 'a' | 'b']: () => T }; export type Same<T> = T; }
      type Either<T, Sync> = Sync extends true ? () => T : Promise<T>; type Chosen<T, S> = Either<T, S>;
      type Valid = [
        Again<void>, Both<1, void>, Derived<1, void>, Merged<void>, Thenable<void>, Guard<void>, Inferred<void>, Getter<void>,
        Task<void>, Deep.Lazy<void>, Chosen<void, true>, Set<void>, Array<void>, Generator<1, void>, Partial<Source<void>>,
      ];
      type Invalid = [
        Cell</*!invalidVoidForGeneric*/void>, Both</*!*/void, 1>, Derived</*!*/void, 1>, Sink</*!*/void>, Ping</*!*/void>,
        Deep.Same</*!*/void>, Record<string, /*!*/void>, Cell<Cell</*!*/void>>, Cell</*!*/void[]>,
      ];`,
  },
  {
    name: 'follows the type parameters of calls, constructors and heritage clauses',
    differs: 'A type argument is judged by what the generic does with it',
    code: `${GENERICS}
      declare function pick<T>(name: string): T;
      declare function pick<T>(value: T, count: number): void;
      declare function run<T>(work: () => T): void;
      declare function bound<T, F extends () => T = () => T>(work: F): void;
      declare function tag<T>(parts: unknown, value?: T): void;
      declare const api: { log: typeof log } | undefined;
      function defer<T>() { type Local = { done: Promise<T> }; return {} as Local; }
      class Box<T> { constructor(public value?: T) {} } class Crate<T> extends Box<T> {}
      class Job<T> { constructor(work: () => T) {} }
      Promise.withResolvers<void>(); pick<void>('a'); run<void>(() => {}); bound<void>(() => {}); defer<void>();
      pick</*!*/void>(undefined, 1); api?.log</*!*/void>(undefined); tag</*!*/void>\`\`;
      new Set<void>(); new Job<void>(() => {}); new Box</*!*/void>(); new Crate</*!*/void>();
      const a = log</*!*/void>, b = run<void>, c = Box</*!*/void>; type D = [typeof log</*!*/void>, typeof run<void>];
      class E extends Box</*!*/void> implements Source<void>, Partial<Cell</*!*/void>> { read() {} }
      class F extends Set<void> {} interface G extends Cell</*!*/void>, Source<void> {}`,
  },
  {
    name: 'leaves alone what it cannot resolve, and ends on types that do not',
    differs: 'A type argument is judged by what the generic does with it',
    code: `
      import { Gone, gone } from 'missing';
      declare const untyped: any;
      interface Holder<T> { inner: Gone<T> }
      interface Growing<T> { next: Growing<T[]> }
      function endless<T>(value: T) { return { next: () => endless([value]) }; }
      declare function consume<T>(value: T, other: ReturnType<typeof endless<1>>): void;
      let a: Gone<void>, b: Unknown<void>, c: Holder<void>, d: Growing</*!*/void>;
      gone<void>(); new untyped<void>(); consume<void>(undefined, untyped);`,
  },
  {
    name: 'does not take a local type for the global Promise',
    differs: 'A type argument is judged by what the generic does with it',
    code: `export interface Promise<T> { value: T } let a: Promise</*!*/void>;`,
  },
  {
    name: 'accepts `this: void`, and what fills it, when asked to',
    differs: 'A type argument is judged by what the generic does with it',
    options: [{ allowAsThisParameter: true }],
    code: `${GENERICS}
      type Bound<This> = (this: This) => 1;
      function a(this: void, b: /*!invalidVoidNotReturnOrThisParamOrGeneric*/void, c: Bound<void>, d: Cell</*!*/void>) {}`,
  },
  {
    name: 'reports what fills `this` by default',
    differs: 'A type argument is judged by what the generic does with it',
    code: `type Bound<This> = (this: This) => 1; let a: Bound</*!*/void>;`,
  },
  {
    name: 'resolves imports, and lets listed generics take void under any name',
    options: [{ allow: [{ from: 'package', package: 'signals', name: ['Signal', 'Payload', 'Same', 'emit'] }] }],
    files: {
      'node_modules/signals/package.json': '{"name":"signals","types":"index.d.ts"}',
      'node_modules/signals/index.d.ts': `
        export class Signal<P> { payload: P }
        export type Payload<P> = { payload: P };
        export type Same<P> = P;
        export function emit<P>(payload: P): void;
        export interface Other<P> { payload: P }
        export interface Lazy<P> { read(): P }`,
    },
    code: `
      import * as all from 'signals';
      import { Signal as Renamed, emit, type Other, type Lazy } from 'signals';
      interface Signal<P> { payload: P }
      type A = [Renamed<void>, all.Payload<void>, all.Same<void>, import('signals').Signal<void>, Lazy<void>];
      type B = [Signal</*!*/void>, Other</*!*/void>, import('signals').Other</*!*/void>];
      new Renamed<void>(); emit<void>(undefined); all.emit<void>(undefined); class C extends all.Signal<void> {}`,
  },
  {
    name: 'follows the type arguments of JSX elements',
    differs: 'A type argument is judged by what the generic does with it',
    filename: 'case.tsx',
    code: `
      declare function Show<T>(props: { value?: T }): null;
      declare function Load<T>(props: { load?: () => T }): null;
      [<Show</*!*/void> />, <Load<void> />];`,
  },
  {
    name: 'lets every generic take void under `allowInGenericTypeArguments: true`',
    differs: '`allowInGenericTypeArguments` covers every type argument',
    options: [{ allowInGenericTypeArguments: true }],
    code: `${GENERICS}
      let a: Cell<void>, b: void | Cell<void>, c: Cell<{ d: /*!*/void }>, e: Promise<void[]>; log<void>(undefined);`,
  },
  {
    name: 'lets no generic take void under `allowInGenericTypeArguments: false`',
    options: [{ allowInGenericTypeArguments: false }],
    code: `declare function a<T = /*!invalidVoidNotReturn*/void>(b: () => void): void | Promise</*!*/void>;`,
  },
  {
    name: 'goes by the written name under a list',
    differs: '`allowInGenericTypeArguments` covers every type argument',
    options: [{ allowInGenericTypeArguments: ['Cell', 'Deep . Box', 'log'] }],
    code: `${GENERICS}
      namespace Deep { export class Box<T> {} }
      let a: Cell<void>, b: Deep.Box<void> = new Deep. /* a comment */ Box<void>(); log<void>(undefined);
      declare function c(): Promise</*!invalidVoidForGeneric*/void>;`,
    messages: ['`Promise`'],
  },
]);
