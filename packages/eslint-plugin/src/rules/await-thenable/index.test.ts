import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const VALUES = `export {};
  declare const job: Promise<1>, count: number, anything: any, either: Promise<1> | 1;
  declare const counts: number[], jobs: Promise<1>[], mixed: (Promise<1> | undefined)[];`;

testKnownCases('await-thenable', rule);

testRule('await-thenable', rule, [
  {
    name: 'reports awaiting what is never a promise',
    differs: 'What can be waited for',
    code: `${VALUES}
      /*!await*/await count; /*!*/await jobs; /*!*/await null; /*!*/await (() => job); /*!*/await await job; /*!*/await { then: 1 };
      await job; await anything; await either; await { then(done: any) { done(); } };
      async function generic<Free, Count extends number>(free: Free, bound: Count) { await free; /*!*/await bound; /*!*/await await free; }`,
  },
  {
    name: 'takes a narrowed unknown for a possible promise, unless it is a primitive',
    differs: 'What can be waited for',
    code: `export async function settle(value: unknown) {
      if (value) await value;
      if (typeof value === 'object') await value;
      if (typeof value === 'object' && value && 'then' in value) await value;
      if (typeof value === 'string') /*!*/await value;
    }`,
  },
  {
    name: 'suggests removing await',
    code: 'export const make = async () => /*!*/await { a: 1 };',
    suggestions: ['export const make = async () => ({ a: 1 });'],
  },
  {
    name: 'suggests an ordinary loop only where no element is awaited',
    differs: 'What can be waited for',
    code: 'export {}; /*!*/for await (const a of [1]); /*!*/for await (const a of [Promise.resolve()]);',
    suggestions: ['export {}; for (const a of [1]); for await (const a of [Promise.resolve()]);'],
  },
  {
    name: 'reports for await over what is not async iterable',
    code: `${VALUES}
      declare const stream: AsyncIterable<1> | 1[];
      /*!forAwaitOfNonAsyncIterable*/for await (const a of 'text');
      for await (const a of stream); for await (const a of anything); for (const a of counts);`,
  },
  {
    name: 'reports await using without an async disposer',
    differs: 'What can be waited for',
    code: `${VALUES}
      declare const plain: Disposable, slow: AsyncDisposable | null, any: Disposable | AsyncDisposable;
      await using a = /*!awaitUsingOfNonAsyncDisposable*/plain, b = slow, c = any, d = anything;
      for (await using /*!*/e of [plain]); for (await using f of [slow]);`,
  },
  {
    name: 'suggests using only where it is the one resource',
    code: 'export {}; await using a = /*!*/null; await using b = /*!*/null, c = /*!*/null;',
    suggestions: ['export {}; using a = null; await using b = null, c = null;'],
  },
  {
    name: 'reports plain values in the input of an aggregator',
    differs: 'What can be waited for',
    code: `${VALUES}
      Promise.all([job, /*!invalidPromiseAggregatorInput*/count, either, anything, , /*!*/...counts, ...mixed, /*!*/jobs]);
      Promise.race(/*!*/counts); Promise['any'](/*!*/mixed); Promise.allSettled(/*!*/[1, job] as const); Promise.all(/*!*/new Map<1, Promise<1>>());
      Promise.all(jobs); Promise.all([]); Promise.all(anything); Promise.all(new Map<1, Promise<1>>().values());
      declare const optional: [Promise<1>, Promise<1>?]; Promise.all(optional);
      function generic<T, Jobs extends Promise<1>[]>(some: (T | undefined)[], rest: [...Jobs]) { Promise.all(some); Promise.all(rest); }
      class Task extends Promise<1> {} const Alias = Promise;
      Task.all(/*!*/counts); Alias.all(/*!*/counts); ({ all(list: unknown) {} }).all(counts); Promise.resolve(counts);`,
  },
  {
    name: 'allowMixedPromiseArrays reports only an input without any promise',
    differs: 'What can be waited for',
    options: [{ allowMixedPromiseArrays: true }],
    code: `${VALUES}
      Promise.all([job, count]); Promise.all([either, count]); Promise.all([...mixed, count]); Promise.all(mixed); Promise.all(anything);
      Promise.all([/*!*/count, /*!*/...counts]); Promise.all(/*!*/counts); Promise.all([...anything, count]);`,
  },
]);
