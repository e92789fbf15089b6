import { testRule } from '@typeward/testing';
import rule from '.';

const HEAD = `export {};
declare function work(): Promise<void>;
declare function log(): void;
declare const on: boolean;
async function quiet() { try { await work(); } catch { log(); } }
`;
const options = [{ allowNeverRejecting: true }];

testRule('no-floating-promises with allowNeverRejecting', rule, [
  {
    name: 'reports a finally whose callback can reject',
    options,
    code: `${HEAD}
      quiet().finally(log);
      quiet().finally(quiet);
      /*!*/quiet().finally(work);
      /*!*/Promise.allSettled([]).finally(() => { throw new Error(); }).finally(log);`,
  },
  {
    name: 'is off by default',
    code: `${HEAD}
      /*!*/quiet();
      /*!*/Promise.allSettled([]);`,
  },
  {
    name: 'allows the real allSettled over an array only',
    options,
    code: `${HEAD}
      declare const stream: Iterable<Promise<void>>;
      declare const jobs: readonly Promise<void>[];
      Promise.allSettled([work(), work()]);
      globalThis.Promise.allSettled(jobs);
      /*!*/Promise.allSettled(stream);
      /*!*/Promise.allSettled(jobs).then(log);
      /*!*/Promise.all(jobs);
      function shadowed(Promise: { allSettled(jobs: []): globalThis.Promise<void> }) { /*!*/Promise.allSettled([]); }`,
  },
  {
    name: 'allows a body from which no failure can escape',
    options,
    code: `${HEAD}
      declare const process: { exit(code: number): never };
      (async () => {
        let tries = 0;
        if (on) return;
        try {
          await work();
          return ++tries;
        } catch { return 0; }
      })();
      (async () => { try { return await work(); } catch { try { await work(); } catch {} } finally { log(); } })();
      (async () => { try { await work(); } catch { process.exit(1); } })();
      (async () => { try { await work(); } catch { setTimeout(() => { throw new Error(); }); } })();
      (async () => { await quiet(); })();
      (() => quiet())();
      [1, 2].map(quiet);
      async function again() { try { await work(); } catch { return again(); } }
      again();`,
  },
  {
    name: 'reports each way out of a try',
    options,
    code: `${HEAD}
      declare function fail(): never;
      declare const untyped: any;
      declare const stream: AsyncIterable<1>;
      function rethrow(error: unknown) { if (on) throw error; }
      /*!*/(async () => { try { await work(); } catch (error) { if (on) throw error; } })();
      /*!*/(async () => { try { await work(); } catch (error) { rethrow(error); } })();
      /*!*/(async () => { try { await work(); } catch { fail(); } })();
      /*!*/(async () => { try { await work(); } catch { await work(); } })();
      /*!*/(async () => { try { await work(); } catch { for await (const _ of stream); } })();
      /*!*/(async () => { try { await work(); } catch { return work(); } })();
      /*!*/(async () => { try { return work(); } catch {} })();
      /*!*/(async () => { try { return untyped; } catch {} })();
      /*!*/(async () => { try { await work(); } catch {} finally { await work(); } })();
      /*!*/(async () => { try { await work(); } finally {} })();
      /*!*/(async () => {
        log();
        try { await work(); } catch {}
      })();
      /*!*/(async (first = log()) => { try { await work(); } catch {} })();`,
  },
  {
    name: 'follows names and methods that nothing in the file replaces',
    options,
    code: `${HEAD}
      const renamed = quiet;
      let changing = quiet;
      changing = work;
      const api = { quiet, get lazy() { return work; } };
      class Base {
        async #own() { try { await work(); } catch {} }
        async open() { try { await work(); } catch {} }
        field = quiet;
        swapped = quiet;
        static open = work;
        run() {
          this.#own();
          this.field();
          /*!*/this.open();
          /*!*/this.swapped();
          this.swapped = work;
        }
      }
      class Derived extends Base { override open() { return work(); } }
      renamed();
      api.quiet();
      new Base().field();
      /*!*/api.lazy();
      /*!*/Base.open();
      /*!*/changing();
      function hidden(quiet: () => Promise<void>) { /*!*/quiet(); }`,
  },
]);
