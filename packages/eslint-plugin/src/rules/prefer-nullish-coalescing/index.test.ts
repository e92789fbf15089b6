import { testKnownCases, testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  declare const on: boolean, text: string, maybe: string | undefined, either: string | null | undefined, count: number | null;`;

testKnownCases('prefer-nullish-coalescing', rule);

testRule('prefer-nullish-coalescing', rule, [
  {
    name: 'reports a fallback for a value that may be missing',
    code: `${PRELUDE}
      const a = maybe /*!preferNullishOverOr*/|| 'a';
      const b = text || 'a';
      const fill = (name?: string) => { name /*!preferNullishOverOr*/||= 'a'; };
      if (!(maybe || on)) {}`,
  },
  {
    name: 'reports a ternary that tests for all that is missing',
    code: `${PRELUDE}
      const a = /*!preferNullishOverTernary*/maybe !== undefined ? maybe : 'a';
      const b = either !== undefined ? either : 'a';
      const c = /*!preferNullishOverTernary*/either === null || either === undefined ? 'a' : either;
      const d = /*!preferNullishOverTernary*/!maybe ? 'a' : maybe;`,
  },
  {
    name: 'turns an `if` into an assignment',
    code: `${PRELUDE}
      const fill = (name?: string) => { /*!preferNullishOverAssignment*/if (name == null) { name = 'a'; } };`,
    suggestions: [
      `${PRELUDE}
      const fill = (name?: string) => { name ??= 'a'; };`,
    ],
  },
  {
    name: 'obeys the options',
    options: [
      {
        ignorePrimitives: { string: true },
        ignoreBooleanCoercion: true,
        ignoreMixedLogicalExpressions: true,
        ignoreTernaryTests: true,
        ignoreIfStatements: true,
        ignoreConditionalTests: false,
      },
    ],
    code: `${PRELUDE}
      const a = maybe || 'a';
      const b = Boolean(count || 1);
      const c = count || (on && 1);
      const d = count != null ? count : 1;
      const fill = (size?: number) => { if (!size) size = 1; };
      if (count /*!*/|| 1) {}`,
  },
  {
    name: 'parenthesizes an `&&` beside the new operator',
    code: `${PRELUDE}
      const a = maybe /*!*/|| on && text;`,
    suggestions: [
      `${PRELUDE}
      const a = maybe ?? (on && text);`,
    ],
  },
  {
    name: 'offers no `false` to a place that takes none',
    differs: 'Suggestions keep the code valid',
    code: `${PRELUDE}
      const a: string = (on && maybe) /*!*/|| text;`,
    suggestions: [],
  },
  {
    name: 'leaves a compound assignment alone',
    differs: 'Compound assignments',
    code: `${PRELUDE}
      const add = (name?: string) => { if (name == null) name += 'a'; };`,
  },
]);
