import { testRule } from '@typeward/testing';
import rule from './no-unsafe-enum-comparison';

testRule('no-unsafe-enum-comparison', rule, [
  {
    name: 'reports a side that is not of the enum',
    code: `
      export {};
      enum Level { Low, High }
      declare let level: Level, count: number;
      /*!mismatchedCondition*/level === 0;
      /*!mismatchedCondition*/count < level;
      level === Level.Low;
      level === undefined;
      switch (level) { /*!mismatchedCase*/case 1: }`,
  },
  {
    name: 'suggests no enum that is out of scope',
    differs: 'Only enums in scope are suggested',
    code: `
      export {};
      namespace Jobs { export enum Level { Low, High } }
      declare const level: Jobs.Level;
      /*!*/level === 0;`,
  },
  {
    name: 'reports an enum whose values are not known',
    differs: 'Members without a known value',
    code: `
      export {};
      declare enum Level { Low, High }
      (level: Level) => /*!*/level === 0;`,
  },
]);
