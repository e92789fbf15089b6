import { testRule } from '@typeward/testing';
import rule from './no-unsafe-unary-minus';

testRule('no-unsafe-unary-minus', rule, [
  {
    name: 'reports what is neither a number nor a bigint',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      declare const amount: number | bigint, maybe: number | undefined;
      -amount;
      -loose;
      /*!*/-maybe;
      /*!*/-'1';`,
  },
  {
    name: 'a branded number is a number',
    differs: 'Branded numbers',
    code: `
      export {};
      declare const cents: number & { unit: 1 };
      -cents;`,
  },
]);
