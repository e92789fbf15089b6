import { testRule } from '@typeward/testing';
import rule from './prefer-literal-enum-member';

testRule('prefer-literal-enum-member', rule, [
  {
    name: 'accepts only literals, with a sign or without',
    code: `
      enum A {
        a = 1,
        b = -1,
        c = \`c\`,
        /*!notLiteral*/d = a,
        /*!*/e = 1 << 1,
        /*!*/f = ~1,
        /*!*/g = \`\${1}\`,
      }`,
  },
  {
    name: 'accepts bits of literals and own members when asked to',
    options: [{ allowBitwiseExpressions: true }],
    code: `
      enum A {
        a = 1 << 0,
        b = ~a,
        c = A.a | A['b'],
        /*!notLiteralOrBitwiseExpression*/d = a,
        /*!*/e = outer | 1,
        /*!*/f = B.a | 1,
        /*!*/g = 1 + 1,
      }`,
  },
]);
