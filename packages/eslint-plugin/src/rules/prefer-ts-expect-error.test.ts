import { testRule } from '@typeward/testing';
import rule from './prefer-ts-expect-error';

testRule('prefer-ts-expect-error', rule, [
  {
    name: 'rewrites line and block comments',
    code: `
      /*!*/// @ts-ignore why
      export const a: 1 = 2;
      /*!*//* more
       * @ts-ignore */
      export const b: 1 = 2;
      // about @ts-ignore`,
    output: `
      // @ts-expect-error why
      export const a: 1 = 2;
      /* more
       * @ts-expect-error */
      export const b: 1 = 2;
      // about @ts-ignore`,
  },
]);
