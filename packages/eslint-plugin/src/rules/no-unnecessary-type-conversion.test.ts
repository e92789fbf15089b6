import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-unnecessary-type-conversion';

const PRELUDE = `export {};
  declare const on: boolean, text: string, count: number, big: bigint, bit: 0 | 1;`;

testKnownCases('no-unnecessary-type-conversion', rule);

testRule('no-unnecessary-type-conversion', rule, [
  {
    name: 'reports each kind of conversion',
    code: `${PRELUDE}
      const a = [/*!*/String(text), /*!*/Number(count), /*!*/Boolean(on), /*!*/BigInt(big)];
      const b = text./*!*/toString();
      const c = [text/*!*/ + '', /*!*/'' + text];
      const d = [/*!*/+count, /*!*/!!on, /*!*/~~bit];
      const e = (name: string) => { if (on) /*!*/name += ''; };`,
  },
  {
    name: 'leaves real conversions alone',
    code: `${PRELUDE}
      const a = [String(count), new String(text), +text, !!text, ~~count, count.toString()];
      const b = (String: (value: string) => 1) => String(text);`,
  },
  {
    name: 'keeps the operand together',
    code: `${PRELUDE}
      const a = /*!*/Number(count + 1) * 2;`,
    suggestions: [
      `${PRELUDE}
      const a = (count + 1) * 2;`,
      `${PRELUDE}
      const a = ((count + 1) satisfies number) * 2;`,
    ],
  },
  {
    name: 'leaves a conversion that widens for a comparison',
    differs: 'Conversions that do something',
    code: `${PRELUDE}
      const a = Number(bit) === 2;`,
  },
]);
