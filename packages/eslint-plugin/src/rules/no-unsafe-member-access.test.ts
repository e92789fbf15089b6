import { testRule } from '@typeward/testing';
import rule from './no-unsafe-member-access';

testRule('no-unsafe-member-access', rule, [
  {
    name: 'reports the first access of a chain, and a key of type any',
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      loose./*!unsafeMemberExpression*/a.b;
      list[/*!unsafeComputedMemberAccess*/loose];
      undeclared./*!errorMemberExpression*/a;
      list.length;`,
  },
  {
    name: 'allowOptionalChaining spares only the optional links',
    options: [{ allowOptionalChaining: true }],
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      loose?.a?.b;
      loose?.a./*!*/b;`,
  },
  {
    name: 'honours a cast in JSDoc',
    differs: 'Casts in JSDoc',
    filename: 'case.js',
    code: `
      export {};
      /** @type {string} */ (JSON.parse('')).length;`,
  },
  {
    name: 'reports the first plain link after an allowed one',
    options: [{ allowOptionalChaining: true }],
    code: `
      export {};
      declare const loose: any;
      loose?.a?.b;
      loose?.a./*!*/b.c;`,
  },
]);
