import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  interface Box { name: string; inner?: Box; run?(): Box }
  declare const on: boolean, box: Box | undefined, other: Box | null, loose: any;`;

testKnownCases('prefer-optional-chain', rule);

testRule('prefer-optional-chain', rule, [
  {
    name: 'joins guards into a chain',
    code: `${PRELUDE}
      const a = /*!*/box && box.inner && box.inner.name;
      const b = on && /*!*/loose && loose[0] && loose[0](1);
      const c = /*!*/!other || !other.name;
      const d = /*!*/other !== null && other.inner != null;
      const e = /*!*/loose !== null && loose !== undefined && loose.a != null;`,
    output: `${PRELUDE}
      const a = box?.inner?.name;
      const b = on && loose?.[0]?.(1);
      const c = !other?.name;
      const d = other?.inner != null;
      const e = loose?.a != null;`,
  },
  {
    name: 'leaves alone what a chain would change',
    code: `${PRELUDE}
      const a = box && box.inner === undefined;
      const b = box && box.name !== 'a';
      const c = loose !== null && loose.a;
      const f = box && box.inner?.name === 'a';
      const d = loose.f({}) && loose.f({}).a;
      const e = (value: false | Box) => value && value.name;`,
  },
  {
    name: 'suggests a chain before a comparison',
    code: `${PRELUDE}
      const a = /*!*/box && box.name === 'a';`,
    suggestions: [
      `${PRELUDE}
      const a = box?.name === 'a';`,
    ],
  },
  {
    name: 'suggests a chain for an empty fallback',
    code: `${PRELUDE}
      const a = /*!*/(box ?? {}).name;`,
    suggestions: [
      `${PRELUDE}
      const a = box?.name;`,
    ],
  },
  {
    name: 'obeys the options',
    options: [
      {
        allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: true,
        checkString: false,
        requireNullish: true,
      },
    ],
    code: `${PRELUDE}
      const a = /*!*/other && other.name;
      const b = (text?: string) => text && text.length;
      const c = loose && loose.a;`,
    output: `${PRELUDE}
      const a = other?.name;
      const b = (text?: string) => text && text.length;
      const c = loose && loose.a;`,
  },
  {
    name: 'does not fix a `null` that is kept',
    differs: 'Edits that would change a result',
    code: `${PRELUDE}
      const a = /*!*/other && other.inner;`,
    suggestions: [
      `${PRELUDE}
      const a = other?.inner;`,
    ],
  },
  {
    name: 'offers nothing that would not compile',
    differs: 'Edits that would change a result',
    code: `${PRELUDE}
      const a: string | null = /*!*/other && other.name;
      const b = (value: unknown) => /*!*/value && value.toString();
      const c = /*!*/box && String(box.inner) === box.name;`,
    suggestions: [],
  },
  {
    name: 'keeps the guard of a global that may not exist',
    differs: 'Code that is no chain',
    code: `${PRELUDE}
      if (typeof box !== 'undefined' && box.inner) {}`,
  },
]);
