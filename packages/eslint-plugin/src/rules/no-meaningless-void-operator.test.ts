import { testRule } from '@typeward/testing';
import rule from './no-meaningless-void-operator';

const PRELUDE = `export {};
  declare const count: number, job: Promise<1>;
  declare function log(): void;
  declare function fail(): never;`;

testRule('no-meaningless-void-operator', rule, [
  {
    name: 'reports `void` that discards nothing',
    code: `${PRELUDE}
      /*!meaninglessVoidOperator*/void log();
      /*!meaninglessVoidOnNonCall*/void count;
      const a = /*!meaninglessVoidOnNonCall*/void count;`,
    output: `${PRELUDE}
      log();
      count;
      const a = void count;`,
  },
  {
    name: 'allows `void` that discards something',
    code: `${PRELUDE}
      void count.toFixed();
      void job;
      void 0;
      void fail();`,
  },
  {
    name: 'only suggests for a call that never returns',
    options: [{ checkNever: true }],
    code: `${PRELUDE}
      /*!*/void fail();`,
    suggestions: [
      `${PRELUDE}
      fail();`,
    ],
  },
  {
    name: 'keeps the code valid',
    differs: 'Fixes keep the code valid',
    code: `${PRELUDE}
      /*!*/void function () {}();
      const a: undefined = /*!*/void log();`,
    output: `${PRELUDE}
      (function () {}());
      const a: undefined = void log();`,
  },
]);
