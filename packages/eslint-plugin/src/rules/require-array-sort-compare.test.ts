import { testRule } from '@typeward/testing';
import rule from './require-array-sort-compare';

testRule('require-array-sort-compare', rule, [
  {
    name: 'reports all but arrays of strings',
    code: `
      export {};
      /*!*/[10, 9].sort();
      /*!*/[10, 9]['toSorted']();
      [10, 9].sort((a, b) => a - b);
      ['a'].sort();`,
  },
  {
    name: 'strings too, on request',
    options: [{ ignoreStringArrays: false }],
    code: `
      export {};
      /*!*/['a'].sort();`,
  },
  {
    name: 'sees an array that may be missing',
    differs: 'Arrays that may be missing',
    code: `
      export {};
      declare const ids: number[] | undefined;
      /*!*/ids?.sort();`,
  },
  {
    name: 'ignores a union of string arrays',
    differs: 'Unions of string arrays',
    code: `
      export {};
      (names: string[] | 'a'[]) => names.sort();`,
  },
]);
