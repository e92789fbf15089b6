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
  {
    name: 'writes an empty literal that gets a type',
    code: `
      const grown = /*!*/new Array();
      export const count = () => grown.length;
      grown.push(1);
      console.log(grown);
      export class Queue { items: number[] = /*!*/new Array(); }`,
    output: `
      const grown = [];
      export const count = () => grown.length;
      grown.push(1);
      console.log(grown);
      export class Queue { items: number[] = []; }`,
  },
  {
    name: 'withholds an empty literal that would get no type',
    differs: 'An empty array without a type',
    code: `
      const captured = /*!*/new Array();
      captured.push(1);
      export const first = () => captured[0];
      const early = /*!*/new Array();
      console.log(early);
      export const shared = /*!*/new Array();
      shared[0] = 1;
      export const joined = /*!*/new Array().concat(1);
      export function add(list = /*!*/new Array()) { list.push(1); }
      export class Queue { items = /*!*/new Array(); }`,
  },
]);
