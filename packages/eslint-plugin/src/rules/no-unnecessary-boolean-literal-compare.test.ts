import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unnecessary-boolean-literal-compare';

const PRELUDE = `export {};
  declare const on: boolean, maybe: boolean | undefined, mixed: boolean | string, count: number;`;

testKnownCases('no-unnecessary-boolean-literal-compare', rule);

testRule('no-unnecessary-boolean-literal-compare', rule, [
  {
    name: 'drops the comparison',
    code: `${PRELUDE}
      const a = /*!direct*/on === true;
      const b = /*!negated*/true != on;
      const c = !(/*!direct*/on === false);
      const d = /*!direct*/count > 1 === false;
      const e = maybe === true || maybe === false || mixed === true;`,
    output: `${PRELUDE}
      const a = on;
      const b = !on;
      const c = on;
      const d = !(count > 1);
      const e = maybe === true || maybe === false || mixed === true;`,
  },
  {
    name: 'gives a missing value a default where it matters',
    options: [{ allowComparingNullableBooleansToTrue: false, allowComparingNullableBooleansToFalse: false }],
    code: `${PRELUDE}
      const a = /*!comparingNullableToTrueDirect*/maybe === true;
      const b = /*!comparingNullableToTrueNegated*/maybe !== true;
      const c = /*!comparingNullableToFalse*/maybe === false;
      if (on && /*!*/maybe !== false) {}
      if (/*!*/maybe === true) {}`,
    output: `${PRELUDE}
      const a = maybe ?? false;
      const b = !maybe;
      const c = !(maybe ?? true);
      if (on && (maybe ?? true)) {}
      if (maybe) {}`,
  },
  {
    name: 'keeps a comparison that narrows without strictNullChecks',
    differs: 'A tag without strictNullChecks',
    compilerOptions: { strict: false },
    options: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }],
    code: `${PRELUDE}
      const why = (result: { ok: true } | { ok: false; error: 1 }) => /*!*/result.ok === false && result.error;`,
  },
]);
