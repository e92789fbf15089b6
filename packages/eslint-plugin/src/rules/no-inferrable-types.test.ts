import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-inferrable-types';

testKnownCases('no-inferrable-types', rule);

testRule(
  'no-inferrable-types',
  rule,
  [
    {
      name: 'removes annotations that the value shows',
      code: `
      export let /*!*/count: number = -1;
      export let /*!*/big: bigint = BigInt(1);
      export let /*!*/flag: boolean = !count;
      export let /*!*/text: string = \`\${count}\`;
      export let /*!*/pattern: RegExp = /a/;
      export let /*!*/nothing: undefined = void 0;
      export const /*!*/limit: number = 3;
      export const isFull = count === limit;
      export class Job {
        /*!*/tries: number = 0;
        constructor(readonly /*!*/label: string = '') {}
      }`,
      output: `
      export let count = -1;
      export let big = BigInt(1);
      export let flag = !count;
      export let text = \`\${count}\`;
      export let pattern = /a/;
      export let nothing = void 0;
      export const limit = 3;
      export const isFull = count === limit;
      export class Job {
        tries = 0;
        constructor(readonly label = '') {}
      }`,
    },
    {
      name: 'accepts annotations that say more',
      code: `
      export let either: number | null = 1;
      export let sum: number = 1 + 1;
      export class Job {
        readonly tries: number = 0;
        label?: string = '';
      }`,
    },
    {
      name: 'can ignore parameters and fields',
      options: [{ ignoreParameters: true, ignoreProperties: true }],
      code: `
      export class Job {
        tries: number = 0;
        run(times: number = 1) {}
      }`,
    },
    {
      name: 'accepts annotations that the file relies on',
      differs: 'Annotations that do work',
      code: `
      const mode: string = 'dev';
      switch (mode) { case 'test': }
      const size: number = 1;
      export const other: typeof size = 2;
      const one: symbol = Symbol();
      const two = Symbol();
      export const isSame = one === two;
      let last: null = null;
      export const read = () => last;
      { const Number = (): 1 => 1; let count: number = Number(); count = 2; }`,
    },
  ],
  { editsOnlyTypes: true },
);
