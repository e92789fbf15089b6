import { testRule } from '@typeward/testing';
import rule from './prefer-for-of';

testRule('prefer-for-of', rule, [
  {
    name: 'reports an index that only reads elements',
    code: `
      declare const a: number[], b: number[];
      /*!*/for (let i = 0; i < a.length; i++) a[i];
      /*!*/for (let i = 0; i < a.length; i = 1 + i) {}
      for (let i = 1; i < a.length; i++) a[i];
      for (let i = 0; i < a.length; i += 2) a[i];
      for (let i = 0; i < a.length; i++) b[i];
      for (let i = 0; i < a.length; i++) a[i]!++;
      for (let i = 0; i < a.length; i++) delete a[i];`,
  },
  {
    name: 'sees writes in patterns and loop heads',
    differs: 'Loops that need their index',
    code: `
      declare const a: number[];
      for (let i = 0; i < a.length; i++) [a[i] = 1] = a;
      for (let i = 0; i < a.length; i++) ({ length: a[i] } = a);
      for (let i = 0; i < a.length; i++) for (a[i] of a);`,
  },
]);
