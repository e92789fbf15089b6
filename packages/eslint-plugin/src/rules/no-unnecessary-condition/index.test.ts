import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  declare const on: boolean, text: string, maybe: string | undefined, box: { name: string; size?: number };
  declare const boxes: (typeof box)[], byName: Record<string, typeof box>, other: typeof box | undefined;`;

testKnownCases('no-unnecessary-condition', rule);

testRule('no-unnecessary-condition', rule, [
  {
    name: 'reports a test that is settled',
    code: `${PRELUDE}
      if (/*!alwaysTruthy*/box) {}
      if (/*!alwaysFalsy*/!box) {}
      if (on && /*!alwaysTruthy*/box) {}
      const pick = (on && box) || text;
      const free = <T,>(value: T) => (value ? 1 : 2);
      const bound = <T extends object>(value: T) => (/*!alwaysTruthy*/value ? 1 : 2);
      const id = (value: \`id-\${string}\`) => /*!alwaysTruthy*/value || 1;
      if (text || maybe || boxes[0]) {}`,
  },
  {
    name: 'reports a fallback and a `?.` that are not needed',
    code: `${PRELUDE}
      /*!neverNullish*/text ?? 1;
      maybe ?? 1;
      byName[text] ?? 1;
      box/*!neverOptionalChain*/?.name;
      other?.name/*!neverOptionalChain*/?.length;
      other?.size?.toFixed/*!neverOptionalChain*/?.();
      boxes[0]?.name?.length;`,
  },
  {
    name: 'reports a comparison that is settled',
    code: `${PRELUDE}
      /*!noOverlapBooleanExpression*/text === undefined;
      /*!noOverlapBooleanExpression*/maybe !== null;
      maybe != null;
      const same = (one: 1) => /*!comparisonBetweenLiteralTypes*/one === 1;
      switch (text) { case /*!noOverlapBooleanExpression*/undefined: }`,
  },
  {
    name: 'looks into the callbacks of array methods',
    code: `${PRELUDE}
      boxes.filter(each => /*!alwaysTruthy*/each);
      boxes.some(/*!alwaysFalsyFunc*/() => {});
      boxes.find(/*!alwaysTruthyFunc*/Object.keys);
      boxes.map(each => each);`,
  },
  {
    name: 'checks guards and allows literal loops on request',
    options: [{ checkTypePredicates: true, allowConstantLoopConditions: 'only-allowed-literals' }],
    code: `${PRELUDE}
      declare function assert(value: unknown): asserts value;
      declare function isText(value: unknown): value is string;
      assert(/*!alwaysTruthy*/box);
      isText(/*!typeGuardAlreadyIsType*/text);
      isText(maybe);
      do {} while (0);
      while (/*!alwaysTruthy*/2) {}`,
  },
  {
    name: 'does not trust a narrowing across other code',
    differs: 'A narrowing that other code can undo',
    code: `${PRELUDE}
      let stopped = false;
      async function poll(signal: { readonly aborted: boolean }) {
        if (stopped || signal.aborted) return;
        await 0;
        if (stopped) return;
        if (signal.aborted) return;
        stopped = true;
      }
      class Machine {
        state: 'idle' | 'done' = 'idle';
        step() { this.state = 'done'; }
        run() {
          this.state = 'idle';
          this.step();
          return this.state === 'idle';
        }
      }
      function search() {
        let found: string | undefined = undefined;
        let done = false;
        while (!done) setTimeout(() => { [done, found] = [true, 'a']; });
        return found ?? 'none';
      }`,
  },
  {
    name: 'trusts a narrowing that nothing can have undone',
    code: `${PRELUDE}
      async function local(given: boolean) {
        let seen = false;
        const mark = () => { seen = true; };
        if (/*!alwaysFalsy*/seen) return;
        if (given) return;
        await 0;
        if (/*!alwaysFalsy*/given) return;
        if (!box.size) return;
        console.log();
        if (!box.name) return;
        return box.size/*!neverOptionalChain*/?.toFixed();
      }
      declare function assert(value: unknown): asserts value;
      async function late(job: { start?: Date; end?: Date }) {
        assert(job.start);
        await 0;
        assert(job.start);
        if (!job.end) job.end = new Date();
        return [job.start/*!neverOptionalChain*/?.getTime(), job.end/*!neverOptionalChain*/?.getTime()];
      }`,
  },
  {
    name: 'leaves lookups alone on request',
    options: [{ allowIndexedLookups: true }],
    code: `${PRELUDE}
      const entry = byName[text];
      const [first] = boxes;
      const { named } = byName;
      if (entry && first && named && byName.key) {}
      entry?.name ?? 1;
      boxes[0] === undefined;
      byName[text]?.name/*!neverOptionalChain*/?.length;
      if (/*!alwaysTruthy*/box) {}
      const pair = (both: [object, object]) => (/*!alwaysTruthy*/both[0] ? 1 : 2);`,
  },
  {
    name: 'leaves listed values and types alone',
    options: [
      {
        allow: [
          { from: 'lib', name: 'JSON.stringify' },
          { from: 'file', name: 'Reply' },
        ],
      },
    ],
    code: `${PRELUDE}
      interface Reply { body: { id: string } }
      declare const reply: Reply;
      const json = JSON.stringify(box);
      json ?? 1;
      reply?.body?.id;
      /*!neverNullish*/text ?? 1;`,
  },
  {
    name: 'knows that an entry may be missing when it is filled in',
    differs: 'Entries that may be missing',
    compilerOptions: { noUncheckedIndexedAccess: true },
    code: `${PRELUDE}
      byName.key ??= box;
      boxes[0] ||= box;`,
  },
  {
    name: 'a key may be answered by one of several signatures',
    code: `
      export {};
      declare const table: { [name: string]: string; [id: number]: string }, key: string | number;
      table[key] ?? 'none';`,
  },
  {
    name: 'takes a tuple that only spreads an array for that array',
    code: `
      export const first = <Items extends Date[]>(...items: [...Items]) => items[0]?.getTime();`,
  },
]);
