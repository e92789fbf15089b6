import { testRule } from '@typeward/testing';
import rule from './no-dynamic-delete';

testRule('no-dynamic-delete', rule, [
  {
    name: 'reports a key that is computed',
    code: `
      delete a[/*!*/key];
      delete a[/*!*/\`key\`];
      delete a[/*!*/-key];
      delete a[/*!*/+1];`,
  },
  {
    name: 'accepts a key that is spelt out',
    code: `
      delete a.key;
      delete a['a-key'];
      delete a[1];
      delete a[-1];
      delete a[key].inner;`,
  },
]);
