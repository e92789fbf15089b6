import { testRule } from '@typeward/testing';
import rule from './no-for-in-array';

testRule('no-for-in-array', rule, [
  {
    name: 'reports what may be like an array',
    code: `
      export {};
      declare const maybe: 1[] | null, like: ArrayLike<1>, record: Record<number, 1>;
      /*!*/for (const key in maybe) {}
      /*!*/for (const key in like) {}
      for (const key in record) {}`,
  },
]);
