import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

testKnownCases('no-floating-promises', rule);

const HEAD = `export {};
declare function work(): Promise<void>;
declare function log(): void;
declare const on: boolean;
declare const ids: number[];
declare const jobs: Promise<void>[];
declare let pending: Promise<void> | undefined;
`;

testRule('no-floating-promises', rule, [
  {
    name: 'allows a call whose callee is one of several safe functions',
    differs: 'Where an allow list holds',
    options: [{ allowForKnownSafeCalls: ['check', 'skip'] }],
    code: `
      declare function check(): Promise<void>;
      declare function skip(): Promise<void>;
      declare function other(): Promise<void>;
      declare const slow: boolean;
      (slow ? skip : check)();
      (0, check)();
      /*!*/(slow ? other : check)();`,
  },
  {
    name: 'sees a promise behind a mapped type, unless its own type is allowed',
    differs: 'A promise behind a mapped type',
    options: [{ allowForKnownSafePromises: ['Safe'] }],
    code: `${HEAD}
      interface Safe extends Promise<void> {}
      interface Sealed extends Readonly<Promise<void>> {}
      declare const make: <T>() => T;
      /*!*/Object.freeze(work());
      /*!*/make<Readonly<Promise<void>> & { id: 1 }>();
      /*!*/make<Sealed>();
      /*!*/make<Readonly<Promise<void>>[]>();
      make<Readonly<Safe>>();
      make<Readonly<PromiseLike<void>>>();
      make<Pick<Promise<void>, 'then' | 'catch'>>();
      Object.freeze(work().catch(log));
      Object.freeze(work()).catch(log);`,
  },
  {
    name: 'reports every kind of expression that gives a promise',
    differs: 'Where await is suggested',
    code: `${HEAD}
      declare function tag(parts: TemplateStringsArray): Promise<void>;
      declare const branded: Promise<void> & { brand: 1 };
      declare const api: { run?(): Promise<void> };
      class Job extends Promise<void> {}
      function generic<T extends Promise<void>>(job: T) { /*!*/job; }
      /*!floatingVoid*/work();
      /*!*/pending;
      /*!*/api.run?.();
      /*!*/tag\`\`;
      /*!*/new Job(log);
      /*!*/branded;
      /*!*/(async () => {})();
      log();`,
  },
  {
    name: 'accepts only a chain that ends in a callable rejection handler',
    differs: ['Floating promises that typescript-eslint misses', 'Promises that are handled or kept'],
    code: `${HEAD}
      declare const maybe: (() => void) | undefined;
      declare const untyped: any;
      declare const many: (() => void)[];
      declare const pair: [() => void, () => void];
      work().catch(log);
      work()['catch'](untyped);
      work().then(undefined, log);
      work().then(...pair);
      (pending?.catch(log))?.finally(log);
      /*!floatingVoid*/work().catch();
      /*!floatingUselessRejectionHandlerVoid*/work().catch(maybe);
      /*!floatingUselessRejectionHandlerVoid*/work().then(log, null).finally(log);
      /*!floatingVoid*/work().catch(...many);
      /*!*/work().catch(log).then(log);
      /*!*/(pending = work()).finally(log);`,
  },
  {
    name: 'looks through operators and type-only wrappers',
    differs: ['Floating promises that typescript-eslint misses', 'Promises that are handled or kept'],
    code: `${HEAD}
      declare const untyped: any;
      /*!*/on || work();
      /*!*/on ? log() : work();
      /*!*/pending ?? log();
      /*!*/work() && log();
      /*!*/work() as unknown;
      /*!*/untyped as Promise<void>;
      work().catch(log)! satisfies Promise<void> as Promise<void>;
      pending && log();
      pending ?? (pending = work());
      on && (pending = work());
      on && void work();
      void (work(), work());`,
  },
  {
    name: 'reports each place that discards a value, once',
    differs: 'Floating promises that typescript-eslint misses',
    code: `${HEAD}
      /*!*/work(), work();
      for (/*!*/work(), log(); on; log(), /*!*/on && work()) {}
      const result = (/*!*/work(), log(), work());
      await (/*!*/work(), work());`,
  },
  {
    name: 'reports lists of lists of promises, and stops in a recursive type',
    differs: 'Lists of promises',
    code: `${HEAD}
      type Tree = Tree[] | number;
      type Growing<T> = Growing<T[]>[];
      declare const tree: Tree, growing: Growing<1>;
      /*!*/ids.map(() => ids.map(work));
      /*!*/ids.map(id => [id, ids.map(work)] as const);
      ids.map(() => ids.map(() => work().catch(log)));
      tree;
      growing;`,
  },
  {
    name: 'reports arrays that hold unhandled promises',
    differs: 'Lists of promises',
    code: `${HEAD}
      declare const tuple: readonly [1, Promise<void>];
      declare const untyped: any;
      /*!floatingPromiseArrayVoid*/tuple;
      /*!*/[log(), work()];
      /*!*/[...ids.map(work)];
      /*!*/ids.map(work).reverse();
      /*!*/ids.map((): Promise<void> => untyped());
      /*!*/ids.map(id => (id ? work() : work().catch(log)));
      /*!*/jobs.concat(work());
      /*!*/await jobs.splice(0);
      [work().catch(log)];
      ids.map(() => work().catch(log));
      jobs.shift();
      jobs.splice(0, 1, work());
      Object.freeze(jobs);
      void ids.map(work);`,
  },
  {
    name: 'checks thenables only when asked',
    code: `${HEAD}
      declare const like: PromiseLike<void>;
      like;
      like.then(log);`,
  },
  {
    name: 'checkThenables covers any then with two callbacks',
    differs: 'Floating promises that typescript-eslint misses',
    options: [{ checkThenables: true }],
    code: `${HEAD}
      declare const like: PromiseLike<void>;
      declare const rest: { then(...callbacks: (() => void)[]): void };
      declare const single: { then(done: () => void): void };
      /*!*/like.then(log);
      /*!*/rest;
      like.then(log, log);
      single;`,
  },
  {
    name: 'ignoreIIFE allows the call but not a chain on it',
    differs: 'Promises that are handled or kept',
    options: [{ ignoreIIFE: true }],
    code: `${HEAD}
      (async () => {})();
      on && (async function () { /*!*/work(); })();
      /*!*/(async () => {})().then(log);`,
  },
  {
    name: 'the allow lists hold under conditions, in arrays and before finally',
    differs: 'Where an allow list holds',
    options: [{ allowForKnownSafeCalls: ['beacon', 'tag'], allowForKnownSafePromises: ['Safe'] }],
    code: `${HEAD}
      type Safe = Promise<void> & { safe?: true };
      declare function beacon(): Promise<void>;
      declare function tag(parts: TemplateStringsArray): Promise<void>;
      declare function safe(): Safe;
      declare const mixed: Safe | Promise<number>;
      on ? beacon() : tag\`\`;
      beacon().finally(log);
      ids.map(beacon);
      ids.map(safe);
      work() as Safe;
      /*!*/mixed;
      /*!*/safe().then(log);
      /*!*/on ? beacon() : work();`,
  },
  {
    name: 'the preset lets the runners of node:test float, but not a subtest',
    differs: ['What a specifier matches', 'Where await is suggested'],
    options: rule.meta.docs.presets.recommended,
    packages: ['@types/node'],
    compilerOptions: { types: ['node'] },
    code: `
      import run, { describe, it, suite, test } from 'node:test';
      describe('a', () => {
        it('b');
        it.skip('c');
      });
      suite.only('d');
      run('e');
      test('f', t => { /*!*/t.test('g'); });`,
  },
  {
    name: 'suggests void, and an await that reaches the promise',
    differs: 'Where await is suggested',
    code: `${HEAD}/*!*/on && work();\n/*!*/work(), log();\nclass A { static { /*!*/work(); } }`,
    suggestions: [
      `${HEAD}void (on && work());\nwork(), log();\nclass A { static { work(); } }`,
      `${HEAD}await (on && work());\nwork(), log();\nclass A { static { work(); } }`,
      `${HEAD}on && work();\nvoid (work(), log());\nclass A { static { work(); } }`,
      `${HEAD}on && work();\nawait work(), log();\nclass A { static { work(); } }`,
      `${HEAD}on && work();\nwork(), log();\nclass A { static { void work(); } }`,
    ],
  },
  {
    name: 'without ignoreVoid, suggests await in the place of a void whose value is not used',
    differs: ['Floating promises that typescript-eslint misses', 'Where await is suggested'],
    options: [{ ignoreVoid: false }],
    code: `${HEAD}/*!floating*/on && void work();\nconst later = async () => /*!*/void work();`,
    suggestions: [`${HEAD}on && await work();\nconst later = async () => void work();`],
  },
  {
    name: 'suggests no top-level await in CommonJS',
    differs: 'Where await is suggested',
    filename: 'case.cts',
    code: `${HEAD}/*!*/work();`,
    suggestions: [`${HEAD}void work();`],
  },
  {
    name: 'checkHandlers reports a handler that throws on every path',
    options: [{ checkHandlers: true }],
    code: `${HEAD}
      declare const process: { exit(code: number): never };
      function rethrow(error: unknown) {
        log();
        throw error;
      }
      /*!handlerThrows*/work().catch(rethrow).finally(log);
      /*!handlerThrows*/work().then(log, error => rethrow(error));
      /*!handlerThrows*/work().catch(error => { if (on) throw error; else throw new Error(); });
      /*!handlerThrows*/work().catch(error => {
        for (const id of ids) if (id) break;
        throw error;
      });
      /*!handlerThrows*/work().catch(error => { try { throw error; } finally { log(); } });
      /*!handlerThrows*/work().catch(error => { switch (on) { case true: log(); default: throw error; } });
      work().catch(error => { switch (on) { case true: break; default: throw error; } });
      work().catch(error => { if (on) throw error; });
      work().catch(error => {
        if (on) return;
        throw error;
      });
      work().catch(error => { try { throw error; } catch {} });
      work().catch(() => process.exit(1));
      work().catch(rethrow).catch(log);
      void work().catch(rethrow);`,
  },
  {
    name: 'checkHandlers reports a last callback that gives a new unhandled promise',
    options: [{ checkHandlers: true, allowForKnownSafeCalls: ['beacon'] }],
    code: `${HEAD}
      declare function beacon(): Promise<void>;
      /*!handlerRejects*/work().catch(work);
      /*!handlerRejects*/work().catch(error => Promise.reject(error));
      /*!handlerRejects*/work().catch(() => {
        const retry = work();
        if (on) return retry;
      });
      /*!handlerRejects*/work().catch(async () => { await work(); });
      /*!handlerRejects*/work().catch(async () => { try { return work(); } catch {} });
      /*!handlerRejects*/work().catch(() => work().catch(work));
      /*!successRejects*/work().then(() => work(), log);
      /*!finallyRejects*/work().catch(log).finally(async () => { await work(); });
      /*!finallyRejects*/work().catch(log).finally(async () => { log(); });
      work().catch(log).finally(async () => { await work().catch(log); });
      work().catch(log).finally(async () => { try { await work(); } catch { log(); } });
      work().catch(() => new Promise<void>(resolve => setTimeout(resolve)));
      work().finally(work).catch(log);
      work().catch(() => work().catch(log));
      work().catch(() => Promise.resolve());
      work().catch(() => pending);
      work().catch(() => void work());
      work().catch(async () => { log(); });
      work().catch(async () => { try { await work(); } catch { log(); } });
      work().catch(beacon).finally(() => beacon());
      function retry(): Promise<void> { return work().catch(retry); }
      work().catch(retry);`,
  },
]);
