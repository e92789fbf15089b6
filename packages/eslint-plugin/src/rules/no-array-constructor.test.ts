import { testRule } from '@typeward/testing';
import rule from './no-array-constructor';

testRule('no-array-constructor', rule, [
  {
    name: 'writes a literal',
    code: `
      export const a = /*!*/new Array;
      export const b = /*!*/Array(1, 2);
      export const c = /*!*/Array?.();
      export const d = Array(3);
      export const e = new Array<number>(1, 2);`,
    output: `
      export const a = [];
      export const b = [1, 2];
      export const c = [];
      export const d = Array(3);
      export const e = new Array<number>(1, 2);`,
  },
  {
    name: 'keeps the meaning',
    differs: 'Calls that a literal cannot replace',
    code: `
      declare const rest: number[];
      export const a = /*!*/Array(...rest, 3);
      export const b = (Array: () => 1) => Array();
      console.log(a)
      /*!*/Array(1, 2).join()`,
    output: `
      declare const rest: number[];
      export const a = Array(...rest, 3);
      export const b = (Array: () => 1) => Array();
      console.log(a)
      ;[1, 2].join()`,
  },
]);
