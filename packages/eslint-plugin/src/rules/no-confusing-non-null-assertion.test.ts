import { testRule } from '@typeward/testing';
import rule from './no-confusing-non-null-assertion';

testRule(
  'no-confusing-non-null-assertion',
  rule,
  [
    {
      name: 'reports a `!` before an operator that it seems to negate',
      code: `
      declare let a: number, b: number, box: object;
      /*!confusingEqual*/a! == b;
      /*!confusingEqual*/a + b! === b;
      /*!confusingAssign*/a! = b;
      /*!confusingOperator*/a! in box;
      /*!confusingOperator*/box! instanceof Date;
      (a!) == b;
      a! != b;
      a! += b;`,
    },
    {
      name: 'suggests removing or wrapping it',
      code: "/*!*/'a'! in {};",
      suggestions: ["'a' in {};", "('a'!) in {};"],
    },
    {
      name: 'only suggests wrapping a longer left side',
      code: '/*!*/1 + NaN! == 2;',
      suggestions: ['(1 + NaN!) == 2;'],
    },
  ],
  { editsOnlyTypes: true },
);
