import { testRule } from '@typeward/testing';
import rule from './no-unsafe-function-type';

testRule(
  'no-unsafe-function-type',
  rule,
  [
    {
      name: 'reports each use as a type',
      code: `
      export let task: /*!*/Function | /*!*/Function[];
      export interface Callable extends /*!*/Function {}
      export declare class Task implements /*!*/Function {}
      export class Real extends Function {}`,
    },
    {
      name: 'is quiet only where a type hides the global',
      code: `
      { type Function = () => void; let task: Function; }
      { const Function = 1; let task: /*!*/Function; }`,
    },
  ],
  { editsOnlyTypes: true },
);
