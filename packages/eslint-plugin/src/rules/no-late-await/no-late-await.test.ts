import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

testKnownCases('no-late-await', rule);

const HEAD = `export {};
declare function load(id?: unknown): Promise<number>;
declare function other(): Promise<void>;
declare function use(...values: unknown[]): void;
declare const on: boolean;
declare const ids: number[];
declare const stream: AsyncIterable<number>;
`;

testRule('no-late-await', rule, [
  {
    name: 'an aggregate can fail only if one of its promises can',
    code: `${HEAD}
      const timer = () => new Promise(resolve => use(resolve));
      async function handled() {
        const all = Promise.all(ids.map(() => load().catch(use)));
        await other();
        await all;
      }
      async function timers() {
        const any = Promise.race([timer(), ...ids.map(timer)]);
        await other();
        await any;
      }
      async function mixed() {
        const any = /*!*/Promise.race([timer(), load()]);
        await other();
        await any;
      }`,
  },
  {
    name: 'reports a loop over the entries of an array that waits in each turn',
    code: `${HEAD}
      async function loop() {
        const all = /*!*/ids.map(load);
        for (const [at, p] of all.entries()) use(at, await p);
      }`,
  },
  {
    name: 'expects a turn of the loop that holds every use',
    code: `${HEAD}
      async function chained(all: unknown[]) {
        const p = load();
        for (const id of ids) all.push(p.then(() => id));
        await Promise.all(all);
      }
      async function raced() {
        const p = load();
        while (true) {
          if (on) break;
          await Promise.race([other(), p]);
        }
        await other();
      }
      async function waitsInside() {
        const p = /*!*/load();
        for (const id of ids) use(await other(), await p, id);
      }
      async function usedAfterwards() {
        const p = /*!*/load();
        for (const id of ids) if (id) use(p);
        await other();
        await p;
      }
      async function comesBack() {
        const p = /*!*/load();
        do {
          for (const id of ids) use(p, id);
          await other();
        } while (on);
      }
      async function streamed() {
        const p = /*!*/load();
        for await (const id of stream) use(p, id);
      }`,
  },
  {
    name: 'names the await in between',
    code: `${HEAD}const p = /*!*/load();\nawait other();\nawait p;`,
    messages: ['`await other()` on line 9'],
  },
  {
    name: 'a call gets the promise only after its other arguments',
    code: `${HEAD}
      async function late() {
        const p = /*!*/load();
        await Promise.all([p, await other()]);
      }
      async function handled() {
        const p = load();
        use(p.catch(use), await other());
      }
      async function instant() {
        const p = load();
        use([p], await 1);
        await other();
      }`,
  },
  {
    name: 'goes on past a test that decides nothing about the promise',
    code: `${HEAD}
      async function counted() {
        const all = /*!*/ids.map(load);
        use(all.length);
        await other();
        await Promise.all(all);
      }
      async function compared() {
        const p = /*!*/load();
        if (p !== undefined) use();
        await other();
        await p;
      }
      async function flagged() {
        const p = on ? load() : null;
        const has = !!p;
        if (has) await p;
        await other();
      }`,
  },
  {
    name: 'reports a wait on any path before the handler',
    code: `${HEAD}
      async function branch() {
        const p = /*!*/load();
        if (on) await other();
        return p;
      }
      async function assigned() {
        let p;
        if (on) p = /*!*/load();
        await other();
        await p;
      }
      async function loop() {
        const p = /*!*/load();
        for await (const id of stream) use(id);
        await p;
      }
      async function next() {
        let p = load();
        while (on) {
          await p;
          p = /*!*/load();
          await other();
        }
      }
      async function pair() {
        const [a, b] = [load(), /*!*/load()];
        await a;
        await b;
      }
      async function derived() {
        const p = /*!*/load().then(use);
        await other();
        p.catch(use);
      }
      async function rethrown() {
        const p = /*!*/load().catch(error => { throw error; });
        await other();
        await p;
      }
      async function closure() {
        const p = /*!*/load();
        await other();
        use(() => p);
      }
      async function cleanup() {
        const p = /*!*/load();
        try { use(); } finally { await other(); }
        await p;
      }
      async function inCatch() {
        try { use(); } catch {
          const p = /*!*/load();
          await other();
          await p;
        }
      }
      async function nested() {
        if (on) {
          const p = /*!*/load();
          if (on && ids) await other();
          await p;
        }
      }
      async function unrelated(o: { a: 1; b: 1 }) {
        let p;
        if (o.a) p = /*!*/load();
        if (o.b) await other();
        await p;
      }
      async function text() {
        const p = /*!*/load();
        use(\`\${p}\`);
        await other();
        await p;
      }`,
  },
  {
    name: 'follows arrays of promises',
    code: `${HEAD}
      async function mapped() {
        const jobs = /*!*/ids.map(load);
        await other();
        await Promise.all(jobs);
      }
      async function pushed() {
        const jobs = [];
        for await (const id of stream) jobs.push(/*!*/load(id));
        return jobs;
      }
      async function inTurn() {
        const jobs = /*!*/ids.map(load);
        for (const job of jobs) use(await job);
      }
      async function joined() {
        const jobs = [];
        for (const id of ids) jobs.push(load(id));
        await Promise.all(jobs);
      }
      async function guarded() {
        const jobs = ids.map(load);
        for (const job of jobs) job.catch(use);
        await other();
      }
      async function handled() {
        const jobs = ids.map(id => load(id).catch(use));
        await other();
        return jobs;
      }
      async function counted() {
        const jobs = ids.map(load);
        if (jobs.length) await Promise.all(jobs);
        await other();
      }`,
  },
  {
    name: 'is quiet once a handler may be attached',
    code: `${HEAD}
      async function caught() {
        const p = load();
        p.catch(use);
        await other();
        await p;
      }
      async function chained() {
        const p = load().catch(use).finally(use);
        await other();
        await p;
      }
      async function passed() {
        const p = load();
        use(p);
        await other();
        await p;
      }
      async function hoisted() {
        const p = load();
        guard();
        await other();
        await p;
        function guard() { p.catch(use); }
      }
      async function closure() {
        const p = load();
        use(() => p.catch(use));
        await other();
        await p;
      }
      async function shared(box: { p?: unknown }) {
        let p;
        box.p = p = load();
        await other();
        await p;
      }
      let outer: Promise<number>;
      async function elsewhere() {
        outer = load();
        await other();
        await outer;
      }
      async function inner() {
        const p = load();
        use(async () => { await other(); });
        await p;
      }`,
  },
  {
    name: 'is quiet on paths that cannot happen',
    code: `${HEAD}
      async function tested() {
        let p;
        if (on) p = load();
        if (p) await p;
        await other();
      }
      async function same() {
        const p = on ? load() : undefined;
        if (on) await p;
        await other();
      }
      async function member(o?: { a: 1 }) {
        let p;
        if (o?.a) p = load();
        if (!o) await other(); else await p;
      }
      async function mode() {
        const jobs = [];
        for (const id of ids) if (on) jobs.push(load(id)); else await other();
        return jobs;
      }
      async function failed() {
        const p = load();
        try { await Promise.all([p]); } catch { await other(); }
      }
      async function closed() {
        const p = load();
        try { return await Promise.all([p]); } finally { await other(); }
      }
      async function after() {
        const p = load();
        try { await Promise.all([p]); } catch {} finally { use(); }
        await other();
      }
      async function turn() {
        for await (const id of stream) {
          const p = load(id);
          await p;
        }
      }`,
  },
  {
    name: 'is quiet for a promise that is not new, not started or not able to fail, and for a wait that takes no time',
    code: `${HEAD}
      interface Query extends Promise<number> { sql: string }
      declare function query(): Query;
      declare const cache: Map<string, Promise<number>>;
      const sleep = () => new Promise<void>(resolve => setTimeout(resolve));
      const cached = () => cache.get('')!;
      async function harmless() {
        const all = [query(), cache.get('')!, cached(), sleep().then(() => 1), Promise.allSettled([load()])];
        await other();
        return all;
      }
      async function settled(untyped: any) {
        const p = Promise.allSettled(untyped);
        await other();
        await p;
      }
      async function failing() {
        const p = /*!*/new Promise((_, reject) => setTimeout(reject));
        await other();
        return p;
      }
      async function instant() {
        const p = load();
        await null;
        await Promise.resolve();
        await p;
      }
      async function never() {
        const p = load();
        await other();
      }`,
  },
]);
