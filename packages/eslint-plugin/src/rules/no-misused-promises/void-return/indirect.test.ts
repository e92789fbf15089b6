import { testRule } from '@typeward/testing';
import rule from '..';

const VALUES = `
  type Void = () => void;
  type Async = () => Promise<void>;
  interface Hooks {
    onClose(): void;
  }
  declare function save(): Promise<void>;
  declare function mount(hooks: Hooks): void;
  declare const noop: Void;
  declare const flag: boolean;
  const shared = { onClose: save };
  export {};`;

const HELD = 'A function inside another value';

testRule('no-misused-promises, with a function that reaches a void slot indirectly', rule, [
  {
    name: 'compares the type of a value with that of its slot',
    code: `${VALUES}
      declare function same<T>(value: T): T;
      declare const tasks: Async[];
      const frozen: Hooks = /*!voidReturnVariable*/Object.freeze({ onClose: save });
      const merged: Hooks = /*!*/Object.assign({}, shared);
      const mapped: Void[] = /*!*/[1].map(() => save);
      const nested: { all: readonly Void[] } = { all: /*!voidReturnProperty*/tasks };
      const keyed: Record<string, Void> = /*!*/shared;
      mount(/*!voidReturnArgument*/same(shared));
      mount(flag ? /*!*/shared : frozen);
      function later(): Promise<Hooks> {
        return /*!voidReturnReturnValue*/Promise.resolve(shared);
      }`,
    messages: [
      '`onClose` in this value',
      '`onClose` in this value',
      'A function in this value',
      ...Array(5).fill('in this value'),
    ],
    differs: HELD,
  },
  {
    name: 'is quiet where the slot takes the promise, or the type is judged at its declaration',
    code: `${VALUES}
      declare function define<T extends Hooks>(hooks: T): T;
      declare const tasks: Map<string, Async>;
      interface Lazy extends Hooks {
        /*!*/onClose(): Promise<void>;
      }
      class Connection implements Hooks {
        /*!*/async onClose() {}
      }
      declare const lazy: Lazy;
      const open: { onClose(): void | Promise<void> } = Object.freeze(shared);
      const either: Hooks | { onClose: Async } = shared;
      const kept: ReadonlyMap<string, Async> = tasks;
      const thenable: { then(done: Void): void } = save();
      define(shared);
      mount(lazy);
      mount(new Connection());
      mount(shared as Hooks);`,
  },
  {
    name: 'ends on recursive types and constants',
    code: `${VALUES}
      type Nest<T> = [T, Nest<T[]>?];
      interface Chain<T> {
        next: Chain<T[]>;
        value: T;
      }
      declare const nest: Nest<Void>;
      declare const chain: Chain<Void>;
      const circle: any = await Object.freeze([() => circle]);
      mount(circle);
      const first: Nest<() => unknown> = nest;
      const second: Chain<() => unknown> = chain;`,
  },
  {
    name: 'reports a spread whose member no later one replaces',
    filename: 'case.tsx',
    code: `${VALUES}
      declare const plain: Hooks;
      declare const partial: Partial<Hooks>;
      declare function View(props: Hooks): any;
      mount({ .../*!voidReturnProperty*/shared });
      mount({ ...plain, ...(flag ? /*!*/shared : {}) });
      mount({ .../*!*/shared, ...partial });
      mount({ ...shared, ...plain });
      mount({ ...shared, onClose() {} });
      const free = { ...shared };
      <View {.../*!voidReturnAttribute*/shared} />;
      <View {...shared} onClose={noop} />;`,
    differs: HELD,
  },
  {
    name: 'looks through a looser satisfies, and reports a strict one once',
    code: `${VALUES}
      mount(/*!*/{ onClose: save } satisfies object);
      const list: Void[] = /*!*/[save] satisfies unknown[];
      const task: Void = /*!*/save satisfies Function;
      mount({ onClose: /*!*/save } satisfies Hooks);`,
    differs: HELD,
  },
  {
    name: 'allowNeverRejecting excuses a held function that this file shows',
    options: [{ allowNeverRejecting: true }],
    code: `${VALUES}
      const safe = { async onClose() {} };
      class Base {
        async onClose() {}
      }
      class Derived extends Base implements Hooks {}
      mount({ ...safe });
      mount(Object.freeze({ onClose: async () => {} }));
      mount(Object.freeze(safe));
      mount(/*!*/Object.assign(safe, shared));
      mount(/*!*/shared);`,
  },
  {
    name: 'follows call, apply and bind to the parameters of the function',
    code: `${VALUES}
      declare function on(event: 'data', task: Void, once?: boolean): void;
      declare function on(event: 'close', task: Async): void;
      declare function run(task: Void, limit: number): void;
      declare function inferred<T>(task: () => T): T;
      declare const rpc: { call(name: string, task: Async): void };
      run.call(null, /*!voidReturnArgument*/save, 1);
      run.apply(null, [/*!*/save, 1]);
      run.bind(null, /*!*/save);
      Reflect.apply(run, null, [/*!*/save, 1]);
      mount.call(null, { onClose: /*!*/save });
      mount.call(null, /*!*/shared);
      run.call(save, noop, 1);
      on.call(null, 'close', save);
      inferred.call(null, save);
      rpc.call('save', save);`,
    differs: 'Arguments that are handed on',
  },
  {
    name: 'follows apply into a list that only its type shows',
    code: `${VALUES}
      declare function on(event: 'data', task: Void): void;
      declare function on(event: 'close', task: Async): void;
      declare function run(task: Void, limit: number): void;
      declare function both(first: Void, second: Async): void;
      declare function all(...tasks: Void[]): void;
      declare function inferred<T>(task: () => T): T;
      declare const rpc: { apply(name: string, tasks: [Async, number]): void };
      declare const pair: [Async, number];
      declare const mixed: [Void, Async];
      declare const closing: ['close', Async];
      declare const single: [Async];
      declare const tasks: Async[];
      const fixed = [save, 1] as const;
      run.apply(null, /*!voidReturnArgument*/pair);
      Reflect.apply(run, null, /*!*/fixed);
      all.apply(null, /*!*/tasks);
      export const wrap = (...args: [Async, number]) => run.apply(null, /*!*/args);
      both.apply(null, mixed);
      on.apply(null, closing);
      inferred.apply(null, single);
      rpc.apply('save', pair);`,
    differs: 'Arguments that are handed on',
  },
  {
    name: 'excuses a constant tuple of functions that never reject',
    options: [{ allowNeverRejecting: true }],
    code: `${VALUES}
      declare function run(task: Void, limit: number): void;
      const quiet: [Async, number] = [async () => {}, 1];
      const failing: [Async, number] = [save, 1];
      run.apply(null, quiet);
      run.apply(null, /*!*/failing);`,
    differs: 'Arguments that are handed on',
  },
  {
    name: 'takes a union of tuples for overloads',
    code: `${VALUES}
      type Events = ['data', Void] | ['close', Async] | ['end', Void, number] | ['end', Async] | ['all', Hooks];
      declare function on(id: number, ...event: Events): void;
      on(1, 'data', /*!*/save);
      on(1, 'close', save);
      on(1, 'end', /*!*/save, 1);
      on(1, 'end', save);
      on(1, 'all', { onClose: /*!*/save });`,
    differs: 'Overloads that the arguments fit',
  },
  {
    name: 'reports an interface that an inherited async member implements',
    code: `${VALUES}
      class Connection {
        async onClose() {}
      }
      class Pooled extends Connection {}
      class Direct extends Connection implements /*!voidReturnInheritedMethod*/Hooks {}
      class Distant extends Pooled implements /*!*/Hooks {}
      class Waiting extends Connection implements Pick<Connection, 'onClose'> {}
      class Own extends Connection implements Hooks {
        /*!*/async onClose() {}
      }`,
    messages: ['The inherited `onClose`', 'The inherited `onClose`', 'This member'],
    differs: 'Inherited members',
  },
]);
