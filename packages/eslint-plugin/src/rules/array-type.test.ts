import { testKnownCases, testRule } from '@typeward/testing';
import rule from './array-type';

testKnownCases('array-type', rule);

testRule(
  'array-type',
  rule,
  [
    {
      name: 'writes brackets, with the parentheses that they need',
      code: `
      export type A = /*!errorStringArray*/Array<string>;
      export type B = /*!*/Array<string | number>;
      export type C = /*!*/ReadonlyArray<() => void>;
      export type D = /*!*/ReadonlyArray<string>[number];
      export type E = /*!errorStringArrayReadonly*/Readonly<string[]>;
      export type F = /*!*/Array</*!*/ReadonlyArray<1>>;
      export type G<T> = T extends /*!*/Array<infer U> ? U : never;`,
      output: `
      export type A = string[];
      export type B = (string | number)[];
      export type C = readonly (() => void)[];
      export type D = (readonly string[])[number];
      export type E = readonly string[];
      export type F = (readonly 1[])[];
      export type G<T> = T extends (infer U)[] ? U : never;`,
    },
    {
      name: 'writes the generic form',
      options: [{ default: 'generic' }],
      code: `
      export type A = /*!errorStringGeneric*/string[];
      export type B = /*!*/readonly (1 | 2)[];
      export type C = readonly [string];`,
      output: `
      export type A = Array<string>;
      export type B = ReadonlyArray<1 | 2>;
      export type C = readonly [string];`,
    },
    {
      name: 'keeps brackets for simple types',
      options: [{ default: 'array-simple' }],
      code: `
      export type A = /*!errorStringArraySimple*/Array<Date>;
      export type B = /*!errorStringGenericSimple*/Set<1>[];
      export type C = Array<1 | 2> | string[][];`,
      output: `
      export type A = Date[];
      export type B = Array<Set<1>>;
      export type C = Array<1 | 2> | string[][];`,
    },
    {
      name: 'has a style of its own for readonly arrays',
      options: [{ readonly: 'generic' }],
      code: `
      export type A = /*!*/readonly string[] | number[];`,
      output: `
      export type A = ReadonlyArray<string> | number[];`,
    },
    {
      name: 'accepts a type of your own',
      code: `
      type Array<T> = Set<T>;
      export type A = Array<string>;`,
    },
    {
      name: 'does not write a name that is taken',
      options: [{ default: 'generic' }],
      differs: 'A type of your own called `Array`',
      code: `
      type Array<T> = Set<T>;
      export type A = /*!*/string[];`,
    },
  ],
  { editsOnlyTypes: true },
);
