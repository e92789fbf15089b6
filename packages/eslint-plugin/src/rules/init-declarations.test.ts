import { testRule } from '@typeward/testing';
import rule from './init-declarations';

testRule('init-declarations', rule, [
  {
    name: 'wants a value, outside ambient code',
    options: ['always'],
    code: `
      let /*!initialized*/a: number;
      let b = 1;
      declare let c: 1;
      declare namespace N { namespace M { let d: 1; } let e: 1; }`,
  },
  {
    name: 'can forbid a value',
    options: ['never', { ignoreForLoopInit: true }],
    code: `
      let /*!notInitialized*/a = 1;
      const b = 1;
      using c = null;
      for (let i = 0; ; ) {}`,
  },
  {
    name: 'wants a value by default',
    differs: 'Without options',
    code: `let /*!*/a: number;`,
  },
  {
    name: 'leaves a declaration file alone',
    options: ['always'],
    filename: 'case.d.ts',
    differs: 'Declaration files',
    code: `export const a: 1;`,
  },
]);
