import { testRule } from '@typeward/testing';
import rule from './prefer-string-starts-ends-with';

const PRELUDE = `export {};
  declare const text: string, part: string, list: string[];`;

testRule('prefer-string-starts-ends-with', rule, [
  {
    name: 'replaces each way to test the start',
    code: `${PRELUDE}
      const a = /*!preferStartsWith*/text[0] === 'a';
      const b = /*!*/text.indexOf(part) !== 0;
      const c = /*!*/text.slice(0, 2) === 'ab';
      const d = /*!*//^a/.test(text);
      const e = /*!*/text[0] === part;
      const f = list[0] === 'a' || text.slice(0, 3) === 'ab' || /^a/m.test(text);`,
    output: `${PRELUDE}
      const a = text.startsWith('a');
      const b = !text.startsWith(part);
      const c = text.startsWith('ab');
      const d = text.startsWith("a");
      const e = text[0] === part;
      const f = list[0] === 'a' || text.slice(0, 3) === 'ab' || /^a/m.test(text);`,
  },
  {
    name: 'replaces each way to test the end',
    code: `${PRELUDE}
      const a = /*!preferEndsWith*/text.charAt(text.length - 1) === 'a';
      const b = /*!*/text.lastIndexOf(part) === text.length - part.length;
      const c = /*!*/text.slice(-2) === 'ab';
      const d = /*!*/text.match(/a$/) === null;
      const e = /*!*/text.substring(-2) === 'ab';`,
    output: `${PRELUDE}
      const a = text.endsWith('a');
      const b = text.endsWith(part);
      const c = text.endsWith('ab');
      const d = !text.endsWith("a");
      const e = text.substring(-2) === 'ab';`,
  },
  {
    name: 'allows one character on request',
    options: [{ allowSingleElementEquality: 'always' }],
    code: `${PRELUDE}
      const a = text[0] === 'a';`,
  },
  {
    name: 'keeps a test that differs',
    differs: 'Tests that the methods would change',
    code: `${PRELUDE}
      const sticky = /^a/g;
      const a = /*!*/sticky.test(text);
      const b = text.match(/^a/) !== undefined;`,
  },
]);
