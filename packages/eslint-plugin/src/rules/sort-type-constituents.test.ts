import { testRule } from '@typeward/testing';
import rule from './sort-type-constituents';

testRule(
  'sort-type-constituents',
  rule,
  [
    {
      name: 'sorts by kind, and then by text',
      code: `
      export type A = /*!notSortedNamed*/null | (() => void) | 'a' | string | Date;
      export let b: /*!notSorted*/'a10' | 'B' | 'a2';
      export type C = /*!*/(1 | 2) & Date;`,
      output: `
      export type A = Date | string | 'a' | (() => void) | null;
      export let b: 'a2' | 'a10' | 'B';
      export type C = Date & (1 | 2);`,
    },
    {
      name: 'heeds the options',
      options: [{ caseSensitive: true, checkIntersections: false, groupOrder: ['nullish'] }],
      code: `
      export type A = /*!*/'a' | 'B' | null;
      export type B = Error & Date;`,
      output: `
      export type A = null | 'B' | 'a';
      export type B = Error & Date;`,
    },
    {
      name: 'can leave unions alone',
      options: [{ checkUnions: false }],
      code: `
      export type A = 2 | 1;`,
    },
    {
      name: 'only suggests beside a comment',
      code: 'type A = /* two */ /*!*/2 | 1;',
      suggestions: ['type A = /* two */ 1 | 2;'],
    },
    {
      name: 'only suggests another order of overloads',
      differs: 'Overloads keep their order',
      code: 'type A = /*!*/((b: 1) => 1) & ((a: 1) => 2);',
      suggestions: ['type A = ((a: 1) => 2) & ((b: 1) => 1);'],
    },
  ],
  { editsOnlyTypes: true },
);
