import { testRule } from '@typeward/testing';
import rule from '.';

const HEAD = `export {};
declare function load(id?: unknown): Promise<number>;
declare function use(...values: unknown[]): void;
declare function lock(): AsyncDisposable;
declare const on: boolean;
declare const ids: number[];
`;

testRule('no-late-await, at each kind of wait', rule, [
  {
    name: 'reports the promises that stay in a list while one is awaited',
    code: `${HEAD}
      async function indexed() {
        const jobs = /*!*/ids.map(load);
        for (let at = 0; at < jobs.length; at++) use(await jobs[at]);
      }
      async function named() {
        const jobs = /*!*/ids.map(load);
        while (jobs.length) {
          const job = jobs.pop();
          if (job) await job;
        }
      }
      async function filled() {
        const jobs = [];
        for (const id of ids) jobs.push(/*!*/load(id));
        await jobs.at(0);
        await Promise.all(jobs);
      }
      async function second() {
        const jobs = [];
        jobs.push(load(1));
        jobs.push(/*!*/load(2));
        await jobs.shift();
        await jobs.shift();
      }
      async function bounded() {
        const running = [];
        for (const id of ids) {
          running.push(/*!*/load(id));
          if (running.length >= 4) await running.shift();
        }
        await Promise.all(running);
      }`,
  },
  {
    name: 'is quiet where the awaited element is the only one in danger',
    code: `${HEAD}
      async function single() {
        const jobs = [load(), 1];
        await jobs[0];
      }
      async function specialCase() {
        const jobs = ids.map(load);
        if (jobs.length === 1) return await jobs[0];
        return await Promise.all(jobs);
      }
      async function oneByOne() {
        const jobs = [];
        for (const id of ids) {
          jobs.push(load(id));
          await jobs.shift();
        }
      }
      async function alternating() {
        const jobs = [];
        jobs.push(load(1));
        await jobs.shift();
        jobs.push(load(2));
        await jobs.shift();
      }
      async function either() {
        const jobs = [];
        if (on) jobs.push(load(1));
        else jobs.push(load(2));
        await jobs[0];
      }
      async function handled() {
        const jobs = ids.map(load);
        for (let at = 0; at < jobs.length; at++) jobs[at].catch(use);
        await jobs[0];
      }`,
  },
  {
    name: 'takes a yield of an async generator for a wait',
    code: `${HEAD}
      async function* ahead() {
        const next = /*!*/load();
        yield* ids;
        yield next;
      }
      async function* inTurn() {
        const jobs = /*!*/ids.map(load);
        for (const job of jobs) yield job;
      }
      async function* delegated() {
        const jobs = /*!*/ids.map(load);
        yield* jobs;
      }
      async function* itself() {
        const job = load();
        yield job;
        yield 1;
      }
      function* drained() {
        const job = load();
        yield 1;
        yield job;
      }`,
    messages: ['`yield* ids`', '`yield job`', '`yield* jobs`'],
  },
  {
    name: 'takes each way out of the scope of an await using for a wait',
    code: `${HEAD}
      async function returned() {
        await using held = lock();
        const job = /*!*/load();
        return job;
      }
      async function broken() {
        const job = /*!*/load();
        while (on) {
          await using held = lock();
          break;
        }
        await job;
      }
      async function eachTurn() {
        const job = /*!*/load();
        for (await using held of [lock()]) {
          use(held);
        }
        await job;
      }`,
    messages: Array(3).fill('the disposal of `held`'),
  },
  {
    name: 'is quiet inside the scope of an await using, and where the disposal takes no time',
    code: `${HEAD}
      declare function open(): Disposable;
      async function inside() {
        const job = load();
        await using held = lock();
        for (const id of ids) if (id) break;
        return await job;
      }
      async function before() {
        const job = load();
        if (on) return job;
        await using held = lock();
        await job;
      }
      async function synchronous() {
        const job = load();
        {
          await using held = open();
        }
        await job;
      }`,
  },
  {
    name: 'follows a frozen promise',
    code: `${HEAD}
      declare function frozen(): Readonly<Promise<number>>;
      const first = /*!*/frozen();
      const second = /*!*/Object.freeze(load());
      await load();
      await Promise.all([first, second]);`,
  },
  {
    name: 'keeps apart more promises than a machine word has bits',
    code: `${HEAD}${Array.from({ length: 70 }, (_, id) => {
      const isLate = id % 23 === 0;
      return `const p${id} = ${isLate ? '/*!*/' : ''}load();\n${isLate ? 'await load();\n' : ''}await p${id};`;
    }).join('\n')}`,
  },
]);
