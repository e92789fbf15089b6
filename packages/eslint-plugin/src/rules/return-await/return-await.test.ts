import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const VALUES = `export {};
declare const p: Promise<number>, maybe: number | Promise<number>, n: number, on: boolean, resource: Disposable;
declare const loose: any, stream: AsyncIterable<number>, generator: Generator<number>;
`;

/** The code with each marked expression rewritten. */
const added = code => code.replace(/\/\*!\w*\*\//g, 'await ');
const removed = code => code.replace(/\/\*!\w*\*\/await /g, '');

const NEEDLESS = `${VALUES}
  async () => /*!disallowedPromiseAwait*/await p;
  async () => (on ? /*!*/await p : on ? p : /*!*/await maybe);
  async () => { try {} catch { return /*!*/await p; } };
  async () => { try {} finally { return /*!*/await p; } };
  async () => { { using r = resource; } return /*!*/await p; };
  async () => { if (on) return /*!*/await p; using r = resource; };
  async () => { try { return async () => /*!*/await p; } catch {} };
  async () => { for (const x of [1]) return /*!*/await p; };
  async function* last() { return /*!*/await p; }`;

const NOT_PROMISES = `${VALUES}
  async () => /*!nonPromiseAwait*/await n;
  async () => { try { return /*!*/await 1; } catch {} };
  async <T extends string>(x: T) => /*!*/await x;
  async <T,>(x: Awaited<T> | undefined) => /*!*/await x;`;

const UNAWAITED = `${VALUES}
  async () => /*!requiredPromiseAwait*/p;
  async () => (on ? /*!*/p : n);
  async (thenable: PromiseLike<1>) => { return /*!*/thenable; };
  async () => { try {} catch { return /*!*/maybe; } };
  async () => loose;
  () => p;`;

testKnownCases('return-await', rule);
testRule('return-await', rule, [
  {
    name: 'keeps an await without which the declared result does not fit',
    differs: 'Where `await` matters',
    code: `async function one<T>(p: Promise<T>): Promise<Awaited<T>> { return /*!*/await p; }
      async function two<T>(p: Promise<Awaited<T>>): Promise<Awaited<T>> { return /*!*/await p; }`,
    output: `async function one<T>(p: Promise<T>): Promise<Awaited<T>> { return await p; }
      async function two<T>(p: Promise<Awaited<T>>): Promise<Awaited<T>> { return p; }`,
  },
  {
    name: 'asks for await wherever a handler or a disposal is waiting, without a fix',
    differs: 'Where `await` matters',
    code: `${VALUES}
      async () => { try { return /*!requiredPromiseAwait*/p; } catch { return p; } };
      async () => { try { return /*!*/maybe; } catch { return /*!*/p; } finally { return p; } };
      async () => { try { try {} finally { return /*!*/p; } } catch {} };
      async () => { try {} catch { try {} catch { return /*!*/p; } } finally {} };
      async () => { try { return on ? /*!*/p : await p; } catch {} };
      async () => { if (on) return p; await using r = resource; if (n) { return /*!*/p; } };
      async () => { for (using r of [resource]) return /*!*/p; };
      async () => { for (using r = resource; ; ) return /*!*/p; };
      async () => { try { return /*!*/p as any; } catch {} };
      async () => { try { return /*!*/p as unknown as number; } catch {} };`,
  },
  {
    name: 'leaves what is awaited already, is no promise, or is in another function',
    differs: 'Where `await` matters',
    code: `${VALUES}
      async () => { try { return (await loose) as Promise<1>; } catch {} };
      async () => { try { return on && (await p); } catch {} };
      async () => { try { return maybe as number; } catch {} };
      async () => { try { return loose; } catch {} };
      async () => { using r = resource; return async () => p; };
      () => { try { return p; } catch {} };
      async function* last() { try { return on ? p : await p; } catch {} }`,
  },
  {
    name: 'suggests awaiting the whole expression',
    code: `${VALUES}async (q?: Promise<1>) => { try { return /*!*/q ?? p; } catch {} };`,
    suggestions: [`${VALUES}async (q?: Promise<1>) => { try { return await (q ?? p); } catch {} };`],
    messages: ['`catch` misses its rejection'],
  },
  { name: 'removes await where nothing waits for it', code: NEEDLESS, output: removed(NEEDLESS) },
  {
    name: 'keeps await on what may be a promise, and in a loop whose source would close',
    differs: 'Where `await` matters',
    code: `${VALUES}
      async () => await loose;
      async (x: unknown, y: {}, z: object) => (on ? await x : n ? await y : await z);
      async <T, K extends keyof T>(x: T | undefined, y: T[K]) => (on ? await x : await y);
      async () => { for await (const x of stream) return await p; };
      async () => { for await (const x of stream) return p; };
      async () => { for (const x of generator) return await p; };
      async () => { for await (const x of stream) return /*!nonPromiseAwait*/await x; };`,
  },
  { name: 'always: adds await everywhere', options: ['always'], code: UNAWAITED, output: added(UNAWAITED) },
  {
    name: 'always: only suggests it where error handling changes',
    options: ['always'],
    code: `${VALUES}async () => { try { return /*!*/p; } catch { return await p; } };`,
    suggestions: [`${VALUES}async () => { try { return await p; } catch { return await p; } };`],
  },
  {
    name: 'error-handling-correctness-only: allows both styles elsewhere',
    options: ['error-handling-correctness-only'],
    code: `${VALUES}async () => p; async () => await p; async () => { try { return /*!*/p; } finally {} };`,
  },
  {
    name: 'error-handling-correctness-only: still removes await from what is no promise',
    options: ['error-handling-correctness-only'],
    code: NOT_PROMISES,
    output: removed(NOT_PROMISES),
  },
  {
    name: 'never: only suggests a removal that changes error handling',
    options: ['never'],
    code: `${VALUES}async () => { try { return /*!*/await p; } catch { return p; } };`,
    suggestions: [`${VALUES}async () => { try { return p; } catch { return p; } };`],
  },
]);
