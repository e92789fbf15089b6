import { testRule } from '@typeward/testing';
import rule from './prefer-find';

const PRELUDE = `export {};
  declare const on: boolean, list: string[], bytes: Uint8Array;`;

testRule('prefer-find', rule, [
  {
    name: 'reports the first of a filtered array',
    code: `${PRELUDE}
      const a = /*!*/list.filter(Boolean).at(0);
      const b = list.filter(Boolean)[1];
      const c = bytes.filter(Boolean)[0];`,
  },
  {
    name: 'rewrites both branches',
    code: `${PRELUDE}
      const a = /*!*/(on ? list.filter(Boolean) : list['filter'](Boolean))[0];`,
    suggestions: [
      `${PRELUDE}
      const a = (on ? list.find(Boolean) : list["find"](Boolean));`,
    ],
  },
  {
    name: 'asserts a result that the code takes for granted',
    code: `${PRELUDE}
      const a = /*!*/list.filter(Boolean)[0].length;`,
    suggestions: [
      `${PRELUDE}
      const a = list.find(Boolean)!.length;`,
    ],
  },
  {
    name: 'leaves an assignment alone',
    differs: 'The result may be missing',
    code: `${PRELUDE}
      list.filter(Boolean)[0] = 'a';`,
  },
]);
