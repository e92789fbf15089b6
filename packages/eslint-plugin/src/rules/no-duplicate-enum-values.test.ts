import { testRule } from '@typeward/testing';
import rule from './no-duplicate-enum-values';

testRule(
  'no-duplicate-enum-values',
  rule,
  [
    {
      name: 'reports each later member with a value that is taken',
      code: `
      enum Numbers { A = 1, /*!*/B = 1, /*!*/C = 0x1, /*!*/D = +1, E = -1, /*!*/F = -1 }
      enum Texts { A = 'a', /*!*/B = "a", /*!*/C = \`a\` }`,
    },
    {
      name: 'accepts second names, computed values and values of another type',
      code: `
      enum Named { A = 1, B = A, C = 1 << 0, D = '1' }
      enum Zeros { A = 0, B = -0 }
      enum Other { A = 1 }`,
    },
    {
      name: 'names the first member',
      messages: ['`Low` already'],
      code: `
      enum Level { Low = 1, /*!*/High = 1 }`,
    },
  ],
  { editsOnlyTypes: true },
);
