import { testRule } from '@typeward/testing';
import rule from './no-loss-of-precision';

testRule('no-loss-of-precision', rule, [
  {
    name: 'reports digits that are lost',
    code: `
      const a = /*!*/9_007_199_254_740_993;
      const b = 9_007_199_254_740_991;`,
  },
]);
