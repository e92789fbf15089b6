import { testKnownCases, testRule } from '@typeward/testing';
import rule from './prefer-regexp-exec';

const PRELUDE = `export {};
  declare const text: string, pattern: RegExp;`;

testKnownCases('prefer-regexp-exec', rule);

testRule('prefer-regexp-exec', rule, [
  {
    name: 'turns the call around',
    code: `${PRELUDE}
      const a = text./*!*/match(/a/);
      const b = text./*!*/match('a/b');
      const c = !text./*!*/match(new RegExp(text, 'i'));`,
    output: `${PRELUDE}
      const a = /a/.exec(text);
      const b = /a\\/b/.exec(text);
      const c = !(new RegExp(text, 'i').exec(text));`,
  },
  {
    name: 'leaves a pattern that may be global',
    code: `${PRELUDE}
      const a = [text.match(/a/g), text.match(pattern), text.match(new RegExp('a', text))];`,
  },
  {
    name: 'leaves a copy of a pattern',
    differs: 'A copied pattern',
    code: `${PRELUDE}
      const a = text.match(new RegExp(pattern));`,
  },
]);
