import { testKnownCases, testRule } from '@typeward/testing';
import rule from './prefer-function-type';

testKnownCases('prefer-function-type', rule);

testRule(
  'prefer-function-type',
  rule,
  [
    {
      name: 'writes function types',
      code: `
      export interface Parse<T> { /*!*/(text: string): T; }
      interface Make extends Function { /*!*/new (): object }
      export type Maybe = { /*!*/(): void } | null;
      export type Result<T> = T extends { /*!*/(): infer R } ? R : never;`,
      output: `
      export type Parse<T> = (text: string) => T;
      type Make = new () => object
      export type Maybe = (() => void) | null;
      export type Result<T> = T extends () => infer R ? R : never;`,
    },
    {
      name: 'moves a doc comment to the alias',
      code: `
      export interface Run {
        /** Runs. */
        /*!*/(): void;
      }`,
      output: `
      /** Runs. */
export type Run = () => void;`,
    },
    {
      name: 'accepts types that have more',
      code: `
      export interface Named { (): void; label: string }
      export interface Sub extends Named { (): void }
      export interface Overloaded { (): void; (a: 1): void }`,
    },
    {
      name: 'explains `this`',
      code: `
      export interface Chain { (): /*!unexpectedThisOnFunctionOnlyInterface*/this }`,
    },
    {
      name: 'keeps an interface that a recursive alias needs',
      differs: 'No alias where only an interface will do',
      code: `
      interface Thunk<T> { /*!*/(): T }
      export type Lazy = string | Thunk<Lazy>;`,
    },
    {
      name: 'keeps the type whole',
      differs: 'The fix keeps its surroundings',
      code: `
      export type Keys = keyof { /*!*/(): void, };`,
      output: `
      export type Keys = keyof (() => void);`,
    },
  ],
  { editsOnlyTypes: true },
);
