import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const VALUES = `export {};
declare const p: Promise<number>, maybe: number | Promise<number>, loose: any, stream: AsyncIterable<number>;
declare function retry<T>(job: () => Promise<T>): T;
declare function on(listener: () => void): void;
declare function same<T>(value: T): T;
declare function run<R>(task: { go: () => R }): R;
`;
const BY_CONTRACT = [{ allowRequiredByContract: true }];

/** A case in which each line has one report, and its suggestion turns the line into the second of the pair. */
const suggests = (name, pairs) => ({
  name,
  code: VALUES + pairs.map(([before]) => before).join('\n'),
  suggestions: pairs.map(
    (pair, index) =>
      VALUES + pairs.map(([before, after], at) => (at === index ? after : before.replace('/*!*/', ''))).join('\n'),
  ),
});

testKnownCases('require-await', rule);
testRule('require-await', rule, [
  {
    name: 'the place of a generic call can be the contract of what is in its arguments',
    options: BY_CONTRACT,
    code: `${VALUES}
      interface Sized { size(): Promise<number> }
      const frozen: Sized = Object.freeze({ async size() { return 1; } });
      const merged: Sized = Object.assign({}, { async size() { return 1; } });
      const later: Promise<Sized> = Promise.resolve({ async size() { return 1; } });
      const all: Sized[] = [1].map(n => ({ async size() { return n; } }));
      const byName: Map<string, Sized> | undefined = new Map([['a', { async size() { return 1; } }]]);
      const proxy: Sized = new Proxy({ async size() { return 1; } }, {});
      const free = Object.freeze({ /*!*/async size() { return 1; } });
      const loosely: { size(): unknown } = Object.freeze({ /*!*/async size() { return 1; } });`,
  },
  {
    name: 'an index signature of the class is a contract',
    options: BY_CONTRACT,
    code: `export {};
      class Base { [key: string]: () => Promise<number>; async one() { return 1; } }
      class Derived extends Base { async two() { return 2; } static async free() { return await 3; } }`,
  },
  {
    name: 'suggests nothing that an index signature of the class forbids',
    differs: 'What waits, and where `async` can go',
    code: `export {}; class Jobs { [key: string]: () => Promise<number>; /*!*/async one() { return 1; } }`,
    suggestions: [],
  },
  {
    name: 'the place of an immediate call can be the contract',
    options: BY_CONTRACT,
    code: `${VALUES}
      const ones: AsyncIterable<number> = (async function* () { yield 1; })();
      const one: Promise<number> = (async () => 1)();
      same((async () /*!*/=> 1)()); await (async () /*!*/=> 1)(); const free = (async () /*!*/=> 1)();`,
  },
  {
    name: 'reports at the head of a function that never waits',
    differs: 'What waits, and where `async` can go',
    code: `${VALUES}
      /*!missingAwait*/async function plain() { return loose; }
      /*!*/async function outer() { async () => await p; function inner() { return p; } }
      const arrow = async (unused = p) /*!*/=> 1;
      const object = { /*!*/async method() { 1; }, /*!*/field: async () => 1 };
      class A { @loose /*!*/static async method() { throw 1; } /*!*/field = async function () { 1; }; }
      /*!*/async function* counts() { yield 1; yield* [2]; }`,
  },
  {
    name: 'counts every way of waiting',
    differs: 'What waits, and where `async` can go',
    code: `${VALUES}
      async () => {};
      async () => maybe;
      async () => p as any;
      async () => { switch (loose) { case 1: try {} catch { return p; } } };
      async <T extends PromiseLike<1>>(x: T) => x;
      async () => { for await (const x of stream); };
      async () => { class A { [await loose]() {} } };
      async function* yields() { yield maybe; }
      async function* delegates() { yield* new Set([p]); }
      async function* bounded<T extends AsyncIterable<1>>(x: T) { yield* x; }`,
  },
  suggests('makes the return type synchronous too', [
    ['/*!*/async function a(): Promise</* n */ number> { return 1; }', 'function a(): /* n */ number { return 1; }'],
    ['const b = async (): Promise<1\n> /*!*/=> 1;', 'const b = (): 1 => 1;'],
    ['/*!*/async function* c(): AsyncGenerator<1> { yield 1; }', 'function* c(): Generator<1> { yield 1; }'],
    ['/*!*/async function* d(): AsyncIterable<1> { yield 1; }', 'function* d(): Iterable<1> { yield 1; }'],
  ]),
  suggests('suggests removing async where every user can do without the promise', [
    [
      'export /*!*/async function a() { 1; } await a(); a(); on(a);',
      'export function a() { 1; } await a(); a(); on(a);',
    ],
    ['on(async () /*!*/=> 1);', 'on(() => 1);'],
    ['p.then(async x /*!*/=> x).then(x => x + 1);', 'p.then(x => x).then(x => x + 1);'],
    ['class A { /*!*/async m() { 1; } } await new A().m();', 'class A { m() { 1; } } await new A().m();'],
    ['class B { n = 1\n/*!*/async [loose]() { 1; } }', 'class B { n = 1\n;[loose]() { 1; } }'],
  ]),
  {
    name: 'suggests nothing where something needs the promise',
    differs: 'What waits, and where `async` can go',
    code: `${VALUES}
      /*!*/async function a() { 1; } const alias = a; alias().then();
      /*!*/async function b() { 1; } type Then = ReturnType<typeof b>['then'];
      /*!*/async function c() { 1; } retry(c);
      /*!*/async function d(): Promise<Promise<1>> { return 1; }
      function e(): Promise<1>; /*!*/async function e() { return 1; }
      /*!*/async function* f() { yield* loose; }
      [1].map(async x /*!*/=> x)[0].then();
      run({ /*!*/async go() { 1; } }).then();
      (async () /*!*/=> 1)().then();
      let later; later = async () /*!*/=> 1; later().then();
      const either: (() => 1) | (() => Promise<1>) = async () /*!*/=> 1 as const; either().then();
      const checked = { /*!*/async g() { 1; } } satisfies object; checked.g().then();
      class A { /*!*/async h() { 1; } } const seen: { h(): Promise<void> } = new A();
      class B { /*!*/async #i() { 1; } use() { this.#i().then(); } }
      namespace N { export /*!*/async function j() { 1; } } N.j().then();`,
    suggestions: [],
  },
  ...[`import { a } from './case.js'; a().then();`, `(await import('./case.js')).a().then(); export {};`].map(user => ({
    name: `suggests nothing for an export that another file takes: ${user}`,
    differs: 'What waits, and where `async` can go',
    files: { 'user.ts': user, 'common-globals.d.ts': `import './user.js';` },
    code: 'export /*!*/async function a() { 1; }',
    suggestions: [],
  })),
  {
    name: 'suggests nothing against a type in a doc comment',
    differs: 'What waits, and where `async` can go',
    filename: 'case.js',
    code: '/** @returns {Promise<number>} */\nexport const a = async () /*!*/=> 1;',
    suggestions: [],
  },
  {
    name: 'allowRequiredByContract: follows interfaces and base classes',
    options: BY_CONTRACT,
    code: `${VALUES}
      interface Store {
        size(): Promise<number>; optional?(): Promise<void>; field: () => Promise<number>; all(): AsyncIterable<1>;
        find(): Promise<number> | undefined; either(): number | Promise<number>; close(): void | Promise<void>;
        listen(): void;
      }
      class Base { static async make() { await p; } }
      class Memory extends Base implements Store {
        async size() { return 0; } async optional() { 1; } field = async () => 1; async *all() { yield 1 as const; }
        async find() { return 1; } /*!*/async either() { return 1; } /*!*/async close() { 1; }
        /*!*/async listen() { 1; } /*!*/async own(): Promise<1> { return 1; } static async make() { 1; }
        async *[Symbol.asyncIterator]() { yield 1; } async [Symbol.asyncDispose]() { 1; }
      }`,
  },
  {
    name: 'allowRequiredByContract: follows contextual types and annotations',
    options: BY_CONTRACT,
    code: `${VALUES}
      type Job = () => Promise<number>;
      declare function bounded<F extends Job>(job: F): F;
      retry(async () => { throw 1; });
      bounded(async () => 1);
      const jobs: Record<string, Job> = { async a() { return 1; }, b: async () => 1 };
      const list: Job[] = [async () => 1];
      const make: () => Job = () => async () => 1;
      (async () => 1) satisfies Job;
      [1].map<Promise<number>>(async x => x);
      const results: Promise<number>[] = [1].map(async x => x);
      const wrapped: Job = same(async () => 1);
      async function* annotated(): AsyncIterableIterator<1> { yield 1; }
      /*!*/async function* bare() { yield 1; }
      on(async () /*!*/=> 1);`,
  },
  {
    name: 'allowRequiredByContract: a type that is inferred from the function is no contract',
    options: BY_CONTRACT,
    code: `${VALUES}
      same(async () /*!*/=> 1);
      same({ /*!*/async a() { 1; }, list: [async () /*!*/=> 1] });
      same(() => async () /*!*/=> 1);
      run({ /*!*/go: async () => 1 });
      Promise.all([1].map(async x /*!*/=> x));
      const next: Promise<number> = p.then(async x /*!*/=> x);
      new Map([['a', async () /*!*/=> 1]]);`,
  },
]);
