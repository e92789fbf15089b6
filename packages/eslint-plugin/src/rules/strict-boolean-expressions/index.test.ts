import { testRule } from '@typeward/testing';
import rule from '.';

const PRELUDE = `export {};
  enum Level { Low, High }
  declare const on: boolean, text: string, count: number, loose: any, list: string[], date: Date, level: Level;
  declare function maybe<T>(value: T): T | undefined;`;

testRule('strict-boolean-expressions', rule, [
  {
    name: 'sorts conditions by their type',
    code: `${PRELUDE}
      if (on || text || count || maybe(date)) {}
      if (/*!conditionErrorNullableString*/maybe(text)) {}
      if (!/*!conditionErrorNullableNumber*/maybe(count)) {}
      if (count && /*!conditionErrorNullableBoolean*/maybe(on)) {}
      if (/*!conditionErrorNullableEnum*/maybe(level)) {}
      if (/*!conditionErrorOther*/level) {}
      if (/*!conditionErrorAny*/loose) {}
      if (/*!conditionErrorObject*/date) {}
      on && maybe(text);`,
  },
  {
    name: 'allows what the options allow',
    options: [
      {
        allowAny: true,
        allowEnum: true,
        allowNullableBoolean: true,
        allowNullableString: true,
        allowNullableNumber: true,
        allowNullableEnum: true,
      },
    ],
    code: `${PRELUDE}
      if (loose || level || maybe(on) || maybe(text) || maybe(count) || maybe(level)) {}`,
  },
  {
    name: 'offers each explicit form of a negated string',
    options: [{ allowString: false }],
    code: `${PRELUDE}
      if (!/*!conditionErrorString*/text) {}`,
    suggestions: [
      `${PRELUDE}
      if (text.length === 0) {}`,
      `${PRELUDE}
      if (text === "") {}`,
      `${PRELUDE}
      if (!Boolean(text)) {}`,
    ],
  },
  {
    name: 'compares the length of an array',
    options: [{ allowNumber: false }],
    code: `${PRELUDE}
      if (/*!conditionErrorNumber*/list.length) {}`,
    suggestions: [
      `${PRELUDE}
      if (list.length > 0) {}`,
    ],
  },
  {
    name: 'checks assertions and callbacks',
    code: `${PRELUDE}
      declare function assert(value: unknown): asserts value;
      assert(/*!conditionErrorAny*/loose);
      list.filter(/*!conditionErrorAny*/each => loose);
      list.some(/*!predicateCannotBeAsync*/async () => on);`,
  },
  {
    name: 'offers no boolean in place of a value that is used',
    differs: 'Suggestions that would not compile',
    code: `${PRELUDE}
      const date2 = /*!*/loose || date;
      if (/*!*/date2) date2.getTime();`,
  },
  {
    name: 'offers no boolean in place of a result that a caller uses',
    differs: 'Suggestions that would not compile',
    code: `${PRELUDE}
      function cached() { return /*!*/loose || date; }
      cached().getTime();`,
  },
  {
    name: 'keeps the narrowing that a constant holds',
    differs: 'Suggestions that would not compile',
    options: [{ allowNullableObject: true }],
    code: `${PRELUDE}
      function show(at: Date | undefined) {
        const isDue = at && on;
        if (/*!*/isDue) at.getTime();
      }`,
    suggestions: [
      `${PRELUDE}
      function show(at: Date | undefined) {
        const isDue = at && on;
        if (isDue === true) at.getTime();
      }`,
    ],
  },
  {
    name: 'keeps the narrowing that later code needs',
    differs: 'Suggestions that would not compile',
    code: `${PRELUDE}
      const size = (name?: string) => (/*!*/name ? name.length : 0);`,
    suggestions: [
      `${PRELUDE}
      const size = (name?: string) => ((name != null) ? name.length : 0);`,
    ],
  },
]);
