import { testRule } from '@typeward/testing';
import rule from './no-misused-new';

testRule(
  'no-misused-new',
  rule,
  [
    {
      name: "reports each keyword in the other one's place",
      code: `
      export interface Clock {
        /*!errorMessageInterface*/new (): Clock;
        /*!errorMessageInterface*/constructor(): void;
      }
      export declare class Timer {
        /*!errorMessageClass*/new(): Timer;
      }`,
    },
    {
      name: 'accepts constructor types and real methods',
      code: `
      export interface DateClass { new (): Date }
      export type Self = { new (): Self };
      export class Factory { new(): Factory { return this; } }`,
    },
    {
      name: 'accepts a computed key',
      differs: 'Computed keys',
      code: `
      const constructor = 'make';
      export interface Maker { [constructor](): void }`,
    },
  ],
  { editsOnlyTypes: true },
);
