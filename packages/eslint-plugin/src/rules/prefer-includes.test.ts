import { testKnownCases, testRule } from '@typeward/testing';
import rule from './prefer-includes';

const PRELUDE = `export {};
  declare const text: string, list: number[], maybe: string | undefined, own: { indexOf(value: 1): number };`;

testKnownCases('prefer-includes', rule);

testRule('prefer-includes', rule, [
  {
    name: 'replaces a comparison of the index',
    code: `${PRELUDE}
      const a = /*!preferIncludes*/list.indexOf(1) !== -1;
      const b = /*!*/text.indexOf('a', 1) < 0;
      const c = /*!*/maybe?.indexOf('a') !== -1;
      const d = own.indexOf(1) !== -1 || list.indexOf(1) > 0;`,
    output: `${PRELUDE}
      const a = list.includes(1);
      const b = !text.includes('a', 1);
      const c = maybe?.indexOf('a') !== -1;
      const d = own.indexOf(1) !== -1 || list.indexOf(1) > 0;`,
  },
  {
    name: 'replaces a fixed pattern',
    code: `${PRELUDE}
      const a = /*!preferStringIncludes*//it's\\./.test(text + text);
      const b = /a/i.test(text) || /a+/.test(text);`,
    output: `${PRELUDE}
      const a = (text + text).includes('it\\'s.');
      const b = /a/i.test(text) || /a+/.test(text);`,
  },
  {
    name: 'keeps a search that differs',
    differs: 'Searches that includes would change',
    code: `${PRELUDE}
      const a = /a/y.test(text);
      const b = /*!*/list.indexOf(NaN) !== -1;`,
  },
]);
