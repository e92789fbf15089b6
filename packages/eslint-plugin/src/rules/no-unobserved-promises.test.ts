import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unobserved-promises';

testKnownCases('no-unobserved-promises', rule);

const HEAD = `export {};
declare function load(id?: unknown): Promise<number>;
declare function use(...values: unknown[]): void;
declare const on: boolean;
declare const ids: number[];
`;

testRule('no-unobserved-promises', rule, [
  {
    name: 'a promise that a generic function hands on is new only if a callback makes it',
    code: `${HEAD}
      declare const held: Promise<number>, box: Box<Promise<number>>;
      declare class Box<T> {
        read(): T | undefined;
        member<K extends keyof this>(key: K): this[K];
        job: Promise<T>
      }
      declare function select<T>(pick: (state: { job: Promise<number> }) => T): T;
      declare function retry<T>(task: () => T): Promise<T>;
      const read = box.read(), member = box.member('job'), picked = select(state => state.job);
      const last = [held].reduce((_, next) => next);
      const /*!*/made = select(() => load()), /*!*/named = select(load), /*!*/called = load.call(null);
      const /*!*/retried = retry(() => 1);`,
  },
  {
    name: 'a function that catches its own failures has its handler',
    code: `${HEAD}
      async function probe() { try { await load(); } catch { use(); } }
      async function rethrowing() { try { await load(); } catch (error) { throw error; } }
      async function half() { try { await load(); } catch { use(); } await load(); }
      async function plain() { return 1; }
      const probed = probe();
      const started = new Promise(async resolve => { try { await load(); } catch { use(); } resolve(1); });
      const /*!*/passedOn = new Promise(async (_, reject) => { try { await load(); } catch (error) { reject(error); } });
      const /*!*/rethrown = rethrowing(), /*!*/halved = half(), /*!*/forgotten = plain();`,
  },
  {
    name: 'reports a promise that is only compared or turned into text',
    code: `${HEAD}
      const /*!unobserved*/top = load().then(use);
      function compared() {
        const /*!*/p = load();
        if (p && p !== undefined) use(!p, typeof p, p ? 1 : 2);
      }
      function text() {
        const /*!*/p = load();
        use(\`\${p}\`, '' + p, String(p), p.toString());
      }
      function typed() {
        const /*!*/p = on ? load() : undefined;
        let copy: typeof p;
      }
      function assigned(p?: Promise<number>) { /*!*/p ??= new Promise(use); }
      function closure() {
        const /*!*/p = load();
        return () => p === null;
      }`,
  },
  {
    name: 'accepts every way in which a promise can get out',
    code: `${HEAD}
      const named = load();
      export { named };
      namespace Space { export const member = load(); }
      function* yielded() {
        const p = load();
        yield p;
      }
      function voided() {
        const p = load();
        void p;
      }
      function chained() {
        const p = load();
        p.then(use);
      }
      function handled() { const p = load().catch(use).finally(use); }
      function stored(box: { p: unknown }) {
        const p = load();
        box.p = p;
      }
      function wrapped() {
        const p = load();
        return { p };
      }
      function chosen() {
        const p = load();
        return (on && p) || null;
      }
      function tagged() {
        const p = load();
        return String.raw\`\${p}\`;
      }
      function closure() {
        const p = load();
        return () => p;
      }
      function passedOn() {
        let p;
        return (p = load());
      }
      function lazily() {
        let p: Promise<number> | undefined;
        return () => (p ??= load());
      }
      function evaluated() {
        const p = load();
        return eval('p');
      }
      declare function open(): Promise<void> & Disposable;
      function disposed() { using p = open(); }`,
  },
  {
    name: 'leaves alone a promise that was not made here',
    code: `${HEAD}
      declare const cache: Map<string, Promise<number>>;
      declare const queue: Promise<number>[];
      declare const http: { get(url: string): Promise<number> };
      const first = () => queue[0];
      function held(given: Promise<number>) {
        const a = given, b = cache.get('')!, c = queue.shift(), d = first(), e = Promise.resolve(given);
        const f = Array.from(cache.values());
        const /*!*/g = http.get('');
      }`,
  },
  {
    name: 'follows local arrays',
    code: `${HEAD}
      function counted() {
        const jobs = new Array<Promise<number>>();
        jobs.push(/*!unobservedElement*/load(), load().catch(() => 0), /*!*/...ids.map(load));
        jobs[9] = /*!*/load();
        return jobs.length;
      }
      function mapped() { const /*!*/jobs = ids.map(async id => id), /*!*/pair = [load(), 1]; }
      function joined() {
        const jobs = [];
        jobs.push(load());
        return Promise.all(jobs);
      }
      function given(jobs: Promise<number>[]) { jobs.push(load()); }
      function alias(box: { jobs: Promise<number>[] }) {
        const { jobs } = box, same = box.jobs;
        jobs.push(load());
        same.push(load());
      }
      function each(lists: Promise<number>[][]) { for (const jobs of lists) jobs.push(load()); }
      function shared(box: { jobs: unknown }) {
        let jobs: unknown[];
        box.jobs = jobs = [];
        jobs.push(load());
      }`,
  },
  {
    name: 'reports a promise that is replaced, or stored after the last use',
    code: `${HEAD}
      async function replaced() {
        let /*!outOfReach*/p = load();
        p = load();
        await p;
      }
      async function late() {
        let p = load();
        await p;
        /*!outOfReach*/p = load();
      }
      async function sometimes() {
        let p = load();
        if (on) p = load();
        await p;
      }
      async function placeholder() {
        let p = Promise.resolve(0);
        p = load();
        await p;
      }
      async function chain() {
        let p = load();
        p = p.then(load);
        await p;
      }
      async function turn() {
        let p;
        while (on) {
          await p;
          p = load();
        }
      }
      async function failing() {
        let p = load();
        try {
          use();
          use();
          p = load();
        } catch {}
        await p;
      }
      function closure() {
        let p = load();
        use(() => p);
        p = load();
      }`,
  },
  {
    name: 'takes the allow lists',
    options: [{ allowForKnownSafeCalls: ['beacon'], allowForKnownSafePromises: ['Safe'] }],
    code: `${HEAD}
      type Safe = Promise<void> & { safe?: true };
      declare function beacon(): Promise<void>;
      declare function safe(): Safe;
      const a = beacon(), b = safe(), c = ids.map(beacon), d = ids.map(() => safe()), /*!*/e = load();`,
  },
]);
