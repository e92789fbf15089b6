import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  declare const on: boolean, list: number[];
  declare function log(): void;`;

testKnownCases('no-confusing-void-expression', rule);

testRule('no-confusing-void-expression', rule, [
  {
    name: 'reports a missing value that is used',
    code: `${PRELUDE}
      const a = /*!invalidVoidExpr*/log();
      const b = [on && /*!*/log()];
      on && log();
      on ? log() : log();`,
  },
  {
    name: 'separates the call from the return',
    code: `${PRELUDE}
      const a = () => /*!invalidVoidExprArrow*/log();
      function b() {
        if (on) return /*!invalidVoidExprReturn*/log();
        return /*!invalidVoidExprReturnLast*/log();
      }`,
    output: `${PRELUDE}
      const a = () => { log(); };
      function b() {
        if (on) { log(); return; }
        log();
      }`,
  },
  {
    name: 'adds `void` where that is allowed',
    options: [{ ignoreVoidOperator: true }],
    code: `${PRELUDE}
      const a = () => /*!invalidVoidExprArrowWrapVoid*/log();
      function b() { return /*!invalidVoidExprReturnWrapVoid*/log(); }
      const c = /*!invalidVoidExprWrapVoid*/log();`,
    output: `${PRELUDE}
      const a = () => void log();
      function b() { return void log(); }
      const c = log();`,
  },
  {
    name: 'allows a short arrow on request',
    options: [{ ignoreArrowShorthand: true }],
    code: `${PRELUDE}
      const a = () => log();`,
  },
  {
    name: 'allows a function that returns void on request',
    options: [{ ignoreVoidReturningFunctions: true }],
    code: `${PRELUDE}
      list.forEach(() => log());
      function a(): void { return log(); }`,
  },
  {
    name: 'does not drop a value or break a return type',
    differs: 'Fixes keep the returned value',
    code: `${PRELUDE}
      function a(cache: Map<1, 1>) { if (on) return cache.get(1) ?? /*!*/log(); }
      const b = (): unknown => /*!*/log();`,
  },
]);
