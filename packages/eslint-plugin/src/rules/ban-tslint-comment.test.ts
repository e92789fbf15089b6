import { testRule } from '@typeward/testing';
import rule from './ban-tslint-comment';

testRule('ban-tslint-comment', rule, [
  {
    name: 'deletes a comment with its line',
    code: `/*!*//* tslint:disable:a b */
export const a = 1;
/*!*/// tslint:enable
// tslint:disabled
`,
    output: `export const a = 1;
// tslint:disabled
`,
  },
  {
    name: 'deletes no code, and joins no statements',
    differs: 'The fix deletes only the comment',
    code: `
      console.log(/*!*//* tslint:disable */1) /*!*/// tslint:disable-line
      console.log(2)`,
    output: `
      console.log(1)
      console.log(2)`,
  },
]);
