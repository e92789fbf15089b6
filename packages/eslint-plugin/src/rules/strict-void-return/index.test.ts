import { testRule } from '@typeward/testing';
import rule from '.';

const VALUES = `
  type Void = () => void;
  declare function run(task: Void): void;
  declare function count(): number;
  declare function untyped(): any;
  declare function save(): Promise<void>;
  declare const noop: Void;
  declare const flag: boolean;
  export {};`;

const edited = (...texts: string[]): string[] => texts.map(text => `${VALUES}\n${text}`);

testRule('strict-void-return', rule, [
  {
    name: 'points at what gives the value',
    code: `${VALUES}
      run(/*!nonVoidFunc*/count);
      run(/*!nonVoidFunc*/untyped);
      run(() => /*!nonVoidReturn*/null);
      run((): /*!nonVoidFunc*/number => {
        return 1;
      });
      run(() => {
        if (flag) /*!nonVoidReturn*/return 1;
        if (!flag) return undefined;
        return noop();
      });
      run(/*!nonVoidFunc*/function* () {});
      run(async () /*!asyncFunc*/=> 1);
      run(/*!asyncFunc*/async function () {});`,
  },
  {
    name: 'accepts a function that returns void, undefined or never',
    code: `${VALUES}
      declare function fail(): never;
      run(noop);
      run(fail);
      run(() => undefined);
      run(() => void count());
      run((): void => untyped());
      run(count as Void);
      run(() => {
        [1].map(() => {
          return 1;
        });
      });`,
  },
  {
    name: 'covers each place that can expect void',
    filename: 'case.tsx',
    code: `${VALUES}
      let task: Void | undefined = /*!*/count;
      task ??= /*!*/count;
      const list: Void[] = [/*!*/count];
      const holder: { a: Void; b(): void } = {
        a: /*!*/count,
        b() {
          /*!*/return 1;
        },
      };
      const make = (): Void => /*!*/count;
      async function later(): Promise<Void> {
        return /*!*/count;
      }
      declare function View(props: { on: Void }): any;
      <View on={/*!*/count} />;
      new Set<Void>().add(/*!*/count);
      declare function debounce<Task extends Void>(task: Task): Task;
      debounce(/*!*/count);`,
  },
  {
    name: 'holds a member of a class to what it overrides or implements',
    code: `${VALUES}
      class Base<Result> {
        start(): Result {
          throw new Error();
        }
      }
      interface Stoppable {
        stop: Void;
      }
      class Job extends Base<void> implements Stoppable {
        start() {
          /*!*/return 1;
        }
        stop = /*!*/count;
        own: Void = /*!*/count;
        free = count;
      }`,
  },
  {
    name: 'is quiet where a value is welcome',
    code: `${VALUES}
      declare function either(task: Void | (() => number)): void;
      declare function overloaded(task: Void): void;
      declare function overloaded(task: () => number, limit: number): void;
      declare function inferred<T>(task: () => T): T;
      either(count);
      overloaded(count);
      inferred(count);
      inferred<void>(/*!*/count);
      const loose: () => unknown = count;`,
  },
  {
    name: 'allowReturnAny takes any for no value',
    options: [{ allowReturnAny: true }],
    code: `${VALUES}
      run(untyped);
      run(() => untyped());
      run(() => /*!*/untyped() as unknown);`,
  },
  {
    name: 'suggests void for a body that does something',
    code: `${VALUES}\nrun((): unknown => /*!*/flag && count());`,
    suggestions: edited('run((): void => void (flag && count()));'),
  },
  {
    name: 'suggests nothing for a body that does nothing',
    code: `${VALUES}\nrun(() => /*!*/flag);`,
    suggestions: [],
  },
  {
    name: 'suggests void in place of async for a body that does not wait',
    code: `${VALUES}\nrun(async () /*!*/=> save());`,
    suggestions: edited('run( () => void save());'),
  },
  {
    name: 'suggests an inner async arrow for the block of an arrow',
    code: `${VALUES}\nrun(async (): Promise<void> /*!*/=> { await save(); });`,
    suggestions: edited('run( (): void => void (async () => { await save(); })());'),
  },
  {
    name: 'suggests an inner async arrow for the block of a method',
    code: `${VALUES}\nconst holder: { on: Void } = { /*!*/async on() { await save(); } };`,
    suggestions: edited('const holder: { on: Void } = {  on() { (async () => { await save(); })(); } };'),
  },
  {
    name: 'keeps an await inside an async function',
    code: `${VALUES}\nrun(async () /*!*/=> ({ saved: await save() }));`,
    suggestions: edited('run( () => (void (async () => ({ saved: await save() }))()));'),
    differs: 'Suggestions that would not compile',
  },
  {
    name: 'suggests nothing for a method whose result is used or demanded',
    code: `${VALUES}
      interface Closable {
        close(): void;
      }
      interface Flushable {
        flush(): void;
      }
      interface AsyncFlushable {
        flush(): Promise<void>;
      }
      class File implements Closable, Flushable, AsyncFlushable {
        /*!*/async close() {}
        /*!*/async flush() {}
      }
      void new File().close().then(noop);`,
    suggestions: [],
    differs: 'Suggestions that would not compile',
  },
  {
    name: 'is quiet where the callee takes the result',
    code: `${VALUES}
      declare function step(task: Void): void;
      declare function step<T>(task: () => T): T;
      declare function start(options: { on: Void }): void;
      declare function start(options: { on: () => number }): void;
      void save().finally(save);
      step(count);
      start({ on: count });`,
    differs: 'A result that is not lost',
  },
  {
    name: 'is quiet where no value is returned to a void slot',
    code: `${VALUES}
      function relay<T extends void>(task: () => T) {
        run(task);
      }
      class Base {
        stop() {}
        get task() {
          return noop;
        }
      }
      class Derived extends Base {
        static stop() {
          return 1;
        }
        get task() {
          return noop;
        }
      }`,
    differs: 'No value, or no void slot',
  },
]);
