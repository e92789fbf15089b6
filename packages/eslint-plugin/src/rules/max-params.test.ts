import { testRule } from '@typeward/testing';
import rule from './max-params';

testRule('max-params', rule, [
  {
    name: 'counts in functions and their types',
    options: [{ max: 1 }],
    code: `
      /*!*/function a(x: 1, y: 1) {}
      function b(this: void, x: 1) {}
      /*!*/declare function c(this: 1, x: 1): void;
      type D = (x: 1, y: 1) /*!*/=> void;`,
  },
  {
    name: 'can count a void this',
    options: [{ maximum: 1, countVoidThis: true }],
    code: `/*!*/function b(this: void, x: 1) {}`,
  },
]);
