import { testRule } from '@typeward/testing';
import rule from './ban-ts-comment';

testRule('ban-ts-comment', rule, [
  {
    name: 'bans directives, and wants a reason for an expected error',
    code: `
      /*!tsDirectiveComment*/// @ts-nocheck
      // @ts-check
      /*!tsDirectiveCommentRequiresDescription*/// @ts-expect-error 👨‍👩‍👧‍👦
      // @ts-expect-error: a reason
      // about @ts-ignore
      /* @ts-ignore
       */
      export {};
      // @ts-nocheck`,
  },
  {
    name: 'suggests expecting the error',
    code: `
      /*!tsIgnoreInsteadOfExpectError*//** @ts-ignore why */
      export const a: 1 = 2;`,
    suggestions: [
      `
      /** @ts-expect-error why */
      export const a: 1 = 2;`,
    ],
  },
  {
    name: 'holds a reason to a format',
    options: [{ 'ts-ignore': { descriptionFormat: '^: TS\\d+$' }, 'ts-check': true }],
    code: `
      // @ts-ignore: TS2322
      /*!tsDirectiveCommentDescriptionNotMatchPattern*/// @ts-ignore because
      /*!tsDirectiveComment*/// @ts-check`,
  },
]);
