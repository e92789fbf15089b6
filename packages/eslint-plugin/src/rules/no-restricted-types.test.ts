import { testRule } from '@typeward/testing';
import rule from './no-restricted-types';

testRule(
  'no-restricted-types',
  rule,
  [
    {
      name: 'reports names, keywords and empty types as they are written',
      options: [
        {
          types: {
            Date: true,
            'Intl.Locale': true,
            null: true,
            '{}': true,
            '[]': true,
            'Set< string >': true,
            Map: true,
          },
        },
      ],
      code: `
      export type A = /*!*/Date | /*!*/Intl.Locale | /*!*/null | /*!*/{ } | /*!*/[];
      export type B = /*!*/Set<string> | Set<number> | /*!*/Map<1, 2>;
      export interface C extends /*!*/Date {}
      export type D = typeof Date;`,
    },
    {
      name: 'adds your message and fixes with your type',
      options: [{ types: { WeakSet: { message: 'We list them.', fixWith: 'Set' } } }],
      messages: ['`WeakSet`. We list them.'],
      code: `
      export type A = /*!*/WeakSet<object>;`,
      output: `
      export type A = Set<object>;`,
    },
    {
      name: 'suggests each of your types',
      options: [{ types: { Date: { suggest: ['number', 'string'] } } }],
      code: 'type A = /*!*/Date;',
      suggestions: ['type A = number;', 'type A = string;'],
    },
    {
      name: 'fits the replacement to its place',
      options: [
        {
          types: { Date: { fixWith: 'string | number' }, Error: { fixWith: 'Set<1 | 2>' }, Map: { fixWith: 'object' } },
        },
      ],
      differs: 'A replacement must fit its place',
      code: `
      export type A = /*!*/Date[];
      export type B = /*!*/Error[];
      export interface C extends /*!*/Date {}
      export type D = /*!*/Map<1, 2>;`,
      output: `
      export type A = (string | number)[];
      export type B = Set<1 | 2>[];
      export interface C extends Date {}
      export type D = Map<1, 2>;`,
    },
  ],
  { editsOnlyTypes: true },
);
