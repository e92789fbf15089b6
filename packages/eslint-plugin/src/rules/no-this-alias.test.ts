import { testRule } from '@typeward/testing';
import rule from './no-this-alias';

testRule('no-this-alias', rule, [
  {
    name: 'reports a variable that takes this',
    code: `
      function f(this: any, b: unknown) {
        const /*!thisAssignment*/a = this;
        /*!*/b = this;
        const { c } = this;
      }`,
  },
  {
    name: 'can allow names and forbid patterns',
    options: [{ allowDestructuring: false, allowedNames: ['self'] }],
    code: `
      function f(this: any) {
        const self = this;
        const /*!thisDestructure*/[c] = this;
      }`,
  },
]);
