import { testKnownCases, testRule } from '@typeward/testing';
import rule from '..';

const VALUES = `
  type Void = () => void;
  type Async = () => Promise<void>;
  declare function save(): Promise<void>;
  declare function run(task: Void): void;
  declare const flag: boolean, noop: Void;`;

const PLACES = {
  arguments: 'run(/*!*/save); ((all: Void[]) => all)([/*!*/save]);',
  attributes: 'declare function View(props: { on: Void }): any; <View on=/*!*/{save} />;',
  indexSignatures: 'interface Bag { [key: string]: Void; /*!*/save(): Promise<void> }',
  inheritedMethods: 'interface Base { stop(): void } interface Derived extends Base { /*!*/stop(): Promise<void> }',
  properties: 'const holder: { on: Void } = { on: /*!*/save }; class Field { on: Void = /*!*/save }',
  returns: 'const make = (): Void => /*!*/save;',
  variables: 'const task: Void = /*!*/save, tasks: Void[] = [/*!*/save]; using held = /*!*/{ [Symbol.dispose]: save };',
};

function placesWithout(...silent: string[]): string {
  const lines = Object.entries(PLACES).map(([name, code]) =>
    silent.includes(name) ? code.replaceAll('/*!*/', '') : code,
  );
  return [VALUES, ...lines, 'export {};'].join('\n');
}

testKnownCases('no-misused-promises', rule);

testRule('no-misused-promises in void slots', rule, [
  {
    name: 'a generic slot expects what its constraint does',
    code: `${VALUES}
      function fill<T extends Void, U extends () => unknown>(take: (task: T) => void, task: T & Async, any: U & Async) {
        take(/*!*/task);
        const kept: T = /*!*/task, free: U = any;
      }`,
  },
  {
    name: 'reports the body of an arrow that is called at once only once',
    differs: 'More places for a function',
    code: `${VALUES}
      run(/*!*/(() => save)());
      run(((): Void => /*!*/save)());
      const all: Void[] = (() => [/*!*/save])();`,
  },
  {
    name: 'reports `using` in the head of a loop',
    differs: 'Disposal',
    code: `
      declare const leases: { [Symbol.dispose](): Promise<void> }[], plain: Disposable[];
      for (using /*!*/lease of leases);
      for (using lease of plain);
      export {};`,
  },
  {
    name: 'reports every way of writing a function that returns a promise',
    differs: 'More places for a function',
    code: `${VALUES}
      declare const optional: Async | undefined, later: Promise<Async>;
      run(/*!voidReturnArgument*/async () => {});
      run(/*!*/() => save());
      run(/*!*/save.bind(null));
      run(/*!*/optional!);
      run(/*!*/function () { if (flag) return save(); });
      run(/*!*/(): PromiseLike<void> => save());
      run(/*!*/await later);
      run(/*!*/flag ? save : noop);
      run(/*!*/optional ?? noop);
      run(/*!*/(async () => {}) satisfies Async);
      run(() => void save());
      run(() => { save(); });
      run(async function* () {});
      run(save as Void);
      run((): any => save());
      run(() => { return () => save(); });`,
  },
  {
    name: 'reports only where the slot says void and offers no promise',
    differs: 'The callback of finally',
    code: `${VALUES}
      declare function slots(a: Void | Async, b: () => void | Promise<void>, c: () => unknown, d: Function, e?: Void | null): void;
      slots(save, save, save, save, /*!*/save);
      type Nothing = void;
      const aliased: () => Nothing = /*!*/save, callable: { (): void } = /*!*/save;
      save().finally(save);
      (undefined as Promise<1> | undefined)?.['finally'](save);
      ({ finally(task: Void) {} }).finally(/*!*/save);`,
  },
  {
    name: 'follows type parameters',
    differs: 'More places for a function',
    code: `${VALUES}
      declare function keep<F extends Void>(task: F): F;
      declare function result<T>(task: () => T): T;
      declare function both<T>(first: T, second: T): T;
      declare function patch<T>(target: T, change: Partial<T>): void;
      declare function put<T>(this: { value: T }, value: T): void;
      declare function fixed<T = Void>(task: NoInfer<T>): void;
      keep(save);
      result(save);
      result<void>(/*!*/save);
      both(noop, /*!*/save);
      both(save, save);
      patch({ on: noop }, { on: /*!*/save });
      ({ value: noop, put }).put(/*!*/save);
      fixed(/*!*/save);
      new Set<Void>([/*!*/save]).add(/*!*/save);`,
  },
  {
    name: 'covers rest parameters, spreads, super and tags',
    differs: 'More places for a function',
    code: `${VALUES}
      declare function many(...all: Void[]): void;
      declare function mixed(...all: [Async, Void, Async?]): void;
      declare function last(...all: [...number[], Void]): void;
      declare function tag(text: unknown, task: Void): void;
      declare const tasks: Async[], pair: [Async, Void], set: Set<Async>;
      many(noop, /*!*/save, /*!*/...tasks, /*!*/...[save], /*!*/...set, /*!*/save);
      mixed(save, /*!*/save, save);
      mixed(...pair, save);
      mixed(/*!*/...([save, save] as const));
      last(1, 2, /*!*/save);
      tag\`\${/*!*/save}\`;
      class Base { constructor(task: Void) {} }
      class Derived extends Base { constructor() { super(/*!*/save); } }
      new Base(/*!*/save);`,
  },
  {
    name: 'asks only the overloads that the arguments fit',
    differs: 'Overloads that the arguments fit',
    code: `${VALUES}
      interface Api {
        either(task: Void): void;
        either<T>(task: () => Promise<T>): void;
        longer(task: Void): void;
        longer(task: Async, limit: number): void;
        optional(task: Void): void;
        optional(task: Async, limit?: number): void;
        shorter(task: () => unknown): void;
        shorter(task: Void, limit: number): void;
        loose(task: () => any): void;
        loose(task: Void): void;
        result(task: () => Promise<number>): void;
        result(task: Void): void;
        test(task: (done: Void) => void): void;
        test(task: Async): void;
        typed(task: (a: number) => void): void;
        typed(task: (a: string) => Promise<void>): void;
        keyed<K extends 'a'>(key: K, task: Async): void;
        keyed(key: string, task: Void): void;
        listed(all: Map<1, 1>, task: Void): void;
        listed<T>(all: T[], task: Async): void;
        nested(options: { on: Void[] }): void;
        nested(options: { on: Async[] }): void;
        on<K extends keyof Events>(key: K, task: Events[K]): void;
        on(key: symbol, task: Async): void;
      }
      interface Events {
        close: Async;
        data: Void
      }
      declare const api: Api;
      api.either(save);
      api.longer(/*!*/save);
      api.optional(save);
      api.shorter(save);
      api.loose(/*!*/save);
      api.result(/*!*/save);
      api.test(async () => {});
      api.test(/*!*/async done => done());
      api.typed(async a => {});
      api.typed(/*!*/async (a: number) => {});
      api.keyed('a', save);
      api.keyed('b', /*!*/save);
      api.listed(new Map(), /*!*/save);
      api.nested({ on: [save] });
      api.on('close', save);
      api.on('data', /*!*/save);`,
  },
  {
    name: 'covers variables, assignments, default values and elements',
    differs: 'More places for a function',
    code: `${VALUES}
      let task: Void | undefined = /*!voidReturnVariable*/save, inferred = () => {};
      task = /*!*/save;
      task ??= /*!*/save;
      inferred = /*!*/save;
      [task] = [/*!*/save];
      declare const holder: { on: Void; other?: Void }, tasks: Async[];
      holder.on = /*!*/save;
      const { other = /*!*/save } = holder, free = save;
      function defaults(first: Void = /*!*/save, { on = /*!*/save }: { on?: Void }, own = save) {}
      const pair: [Void, Async] = [/*!*/save, save], deep: Iterable<Void[]> = [[/*!*/save, /*!*/...tasks]];`,
  },
  {
    name: 'covers the members of object literals under any key',
    differs: ['Members under any key', 'The member of a union that a literal is'],
    code: `${VALUES}
      const key = Symbol();
      const all: Record<'a' | 'b' | 'c' | 'd' | 'e-e' | 'f' | 'g' | 'save' | 1 | typeof key, Void> = {
        a: /*!voidReturnProperty*/save, /*!*/b: async () => {}, /*!*/async c() {}, d(): /*!*/Promise<void> { return save(); },
        /*!*/async 'e-e'() {}, /*!*/async ['f']() {}, /*!*/get g() { return save; }, /*!*/save, /*!*/async 1() {}, /*!*/async [key]() {},
      };
      type Choice = { kind: 1; on: Void } | { kind: 2; on: Async };
      const choices: Choice[] = [{ kind: 1, /*!*/async on() {} }, { kind: 2, async on() {} }, { kind: 1, on: /*!*/save }, { kind: 2, on: save }];
      const checked = { on: /*!*/save } satisfies { on: Void }, spread: { on: Void } = { ...{ on: /*!*/save } }, free = { async on() {} };
      declare function define<T extends { on: Void }>(options: T): T;
      define({ async on() {} });`,
  },
  {
    name: 'covers returned and yielded functions',
    differs: 'More places for a function',
    code: `${VALUES}
      function plain(): Void { return /*!voidReturnReturnValue*/save; }
      async function later(): Promise<Void> { return /*!*/save; }
      function* each(): Generator<Void> { yield /*!*/save; }
      declare function effect(setUp: () => void | Void): void;
      declare function lazy(load: () => Promise<{ on: Void }>): void;
      effect(() => /*!*/save);
      effect(function () { return /*!*/async () => {}; });
      lazy(async () => ({ on: /*!*/save }));
      function free() { return save; }
      [1].map(() => save);`,
  },
  {
    name: 'covers disposal',
    differs: 'Disposal',
    code: `${VALUES}
      declare const lease: { [Symbol.dispose](): Promise<void> }, proper: typeof lease & AsyncDisposable, plain: Disposable;
      using a = /*!voidReturnVariable*/lease, b = plain, c: Disposable = /*!*/lease;
      await using d = /*!*/lease, e = proper;
      const f: Disposable | null = /*!*/lease, g: Disposable = /*!*/{ async [Symbol.dispose]() {} }, h: typeof lease = lease;
      export {};`,
    messages: Array(5).fill('`[Symbol.dispose]`'),
  },
  {
    name: 'reads the types in the comments of JavaScript',
    differs: 'More places for a function',
    filename: 'case.js',
    code: `
      async function save() {}
      /** @type {() => void} */ export const task = /*!*/save;
      /** @returns {() => void} */ export function make() { return /*!*/save; }
      /** @type {false | Promise<void>} */ let pending = false;
      pending = save();
      if (/*!*/pending) [1].forEach(/*!*/save);`,
  },
  {
    name: 'allowNeverRejecting excuses void slots, but no predicate',
    options: [{ allowNeverRejecting: true }],
    code: `${VALUES}
      async function safe() { try { await save(); } catch {} }
      run(safe);
      run(/*!*/save);
      run(/*!*/flag ? safe : save);
      run(flag ? safe : noop);
      run(/*!*/async () => { try { await save(); } catch (error) { throw error; } });
      const holder: { on: Void } = { async on() { try { await save(); } catch {} } };
      interface Base {
        a(): void;
        b(): void
      }
      class Derived implements Base {
        async a() { try { await save(); } catch {} }
        /*!*/async b() { await save(); }
      }
      using held = { async [Symbol.dispose]() { try { await save(); } catch {} } };
      [1].filter(/*!*/safe);
      if (/*!*/safe()) {}
      export {};`,
  },
  {
    name: 'checksVoidReturn false silences every place',
    filename: 'case.tsx',
    options: [{ checksVoidReturn: false }],
    code: placesWithout(...Object.keys(PLACES)),
  },
  ...Object.keys(PLACES).map(name => ({
    name: `${name} false silences that place alone`,
    filename: 'case.tsx',
    options: [{ checksVoidReturn: { [name]: false } }],
    code: placesWithout(name),
    // The peer has no such option.
    differs: name === 'indexSignatures' ? undefined : ['More places for a function', 'Index signatures'],
  })),
]);
