import { testRule } from '@typeward/testing';
import rule from './consistent-return';

testRule('consistent-return', rule, [
  {
    name: 'reports paths that disagree',
    code: `
      declare const on: boolean;
      function /*!missingReturn*/a() { if (on) return 1; }
      function b() { if (on) return 1; /*!missingReturnValue*/return; }
      function c() { if (on) return; /*!unexpectedReturnValue*/return 1; }`,
  },
  {
    name: 'a bare return suits void',
    code: `
      declare const on: boolean, log: () => void;
      function a(): void { if (on) return log(); return; }
      async function b(): Promise<void | 1> { if (on) return 1; return; }
      class C { m() { if (on) return log(); return; } }`,
  },
  {
    name: 'undefined can count as no value',
    options: [{ treatUndefinedAsUnspecified: true }],
    code: `
      declare const on: boolean, none: undefined;
      function a() { if (on) return none; return; }
      function b() { if (on) return 1; /*!*/return none; }`,
  },
]);
