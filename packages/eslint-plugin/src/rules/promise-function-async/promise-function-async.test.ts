import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const VALUES = `export {};
declare const p: Promise<number>, maybe: number | Promise<number>, loose: any, on: boolean;
declare class Task<T> { then(next: (value: T) => void): void }
`;

/** A case from pairs of lines, before and after the fix. */
const fixes = (name, pairs, options = {}) => ({
  name,
  options: [options],
  code: VALUES + pairs.map(([before]) => before).join('\n'),
  output: VALUES + pairs.map(([, after]) => after).join('\n'),
});

const KINDS = {
  checkArrowFunctions: ['() /*!*/=> p;', 'async () => p;'],
  checkFunctionDeclarations: ['/*!*/function f() { return p; }', 'async function f() { return p; }'],
  checkFunctionExpressions: ['({ /*!*/m() { return p; } });', '({ async m() { return p; } });'],
  checkMethodDeclarations: ['class A { /*!*/m() { return p; } }', 'class A { async m() { return p; } }'],
};

testKnownCases('promise-function-async', rule);
testRule('promise-function-async', rule, [
  ...Object.keys(KINDS).map(off =>
    fixes(
      `${off}: leaves that kind alone, and no other`,
      Object.entries(KINDS).map(([kind, pair]) => (kind === off ? Array(2).fill(pair[0].replace('/*!*/', '')) : pair)),
      { [off]: false },
    ),
  ),
  {
    differs: 'What can become async',
    ...fixes('adds async to whatever returns only promises', [
      ['/*!missingAsync*/function a(): Promise<1> { throw 1; }', 'async function a(): Promise<1> { throw 1; }'],
      ['type P = Promise<1>; (): P /*!*/=> loose;', 'type P = Promise<1>; async (): P => loose;'],
      ['class A { /*!*/m?() { return p; } }', 'class A { async m?() { return p; } }'],
      ['class B { @loose()/*!*/m() { return p; } }', 'class B { @loose() async m() { return p; } }'],
      ['(() /*!*/=> p)();', '(async () => p)();'],
      [
        'function b(): Promise<1>; function b(x: 2): Promise<2>; /*!*/function b(): Promise<1 | 2> { return loose; }',
        'function b(): Promise<1>; function b(x: 2): Promise<2>; async function b(): Promise<1 | 2> { return loose; }',
      ],
    ]),
  },
  fixes('adds async to a mixed result that every user awaits', [
    [
      '/*!missingAsyncHybridReturn*/function a() { return maybe; } await a();',
      'async function a() { return maybe; } await a();',
    ],
    ['p.then(x /*!*/=> (on ? p : x));', 'p.then(async x => (on ? p : x));'],
    [
      'const b: () => void = () /*!*/=> { if (on) return p; };',
      'const b: () => void = async () => { if (on) return p; };',
    ],
  ]),
  {
    name: 'leaves what cannot be async, or is not just a promise',
    differs: 'What can become async',
    code: `${VALUES}
      class Stoppable extends Promise<1> { stop() {} }
      class A { constructor() { return loose; } get a() { return p; } *b(): any {} }
      ({ get a() { return p; } });
      () => new Stoppable(() => {});
      () => new Task();
      (): PromiseLike<number> => p;
      (): number | Promise<number> => maybe;
      <T extends Promise<1>>(x: T) => x;
      () => loose;
      namespace N { class Promise {} () => new Promise(); }`,
  },
  {
    name: 'has no fix where async would not compile',
    differs: 'What can become async',
    code: `${VALUES}
      /*!*/function a(): Promise<1> | Promise<2> { return loose; }
      function b(): Promise<1>; /*!*/function b(): any {}
      /*!*/function c() { return on ? p : undefined; } if (c()) {}
      const d: () => Promise<number> | undefined = () /*!*/=> (on ? p : undefined);
      /*!*/function e() { return loose as Promise<Promise<1>>; } e().then(x => void x.then());
      /*!*/function f<T>(x: T) { return Promise.resolve(x); } async <T,>(x: T) => { const y: Promise<Awaited<T>> = f(x); };
      class A { /*!*/m() { return maybe; } } class B extends A { m() { return 1; } }
      const done = Symbol(); /*!*/function g() { return new Promise<typeof done>(() => {}); } const h: Promise<typeof done> = g();
      let set: number; (() /*!*/=> { set = 1; return p; })(); set.toFixed();
      (box: { text?: string }) => { if (box.text) (() /*!*/=> Promise.resolve(box.text.length))(); };`,
  },
  {
    name: 'has no fix where await is a name',
    differs: 'What can become async',
    compilerOptions: { module: 'preserve', moduleDetection: 'legacy' },
    code: '/*!*/function f(await: 1) { return Promise.resolve(await); }',
  },
  {
    name: 'allowAny: reports any and unknown when off, without a fix',
    options: [{ allowAny: false }],
    code: `${VALUES}() /*!missingAsync*/=> loose; (): unknown /*!*/=> 1; () /*!*/=> loose + 1; () => [loose];`,
  },
  fixes(
    'allowedPromiseNames: counts the named types and their subtypes',
    [
      ['() /*!*/=> new Task<1>();', 'async () => new Task<1>();'],
      ['class Sub extends Task<1> {} () /*!*/=> new Sub();', 'class Sub extends Task<1> {} async () => new Sub();'],
    ],
    { allowedPromiseNames: ['Task'] },
  ),
  {
    name: 'allowedPromiseNames: takes specifiers, and has no fix against an annotation',
    options: [{ allowedPromiseNames: [{ from: 'lib', name: ['PromiseLike', 'Task'] }] }],
    code: `${VALUES}(): PromiseLike<number> /*!*/=> p; () => new Task<1>();`,
  },
]);
