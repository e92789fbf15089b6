import { testKnownCases, testRule } from '@typeward/testing';
import rule from './non-nullable-type-assertion-style';

testKnownCases('non-nullable-type-assertion-style', rule);

testRule(
  'non-nullable-type-assertion-style',
  rule,
  [
    {
      name: 'writes ! where only null and undefined go',
      code: `
        declare const name: string | null, id: string | number | undefined;
        const a = /*!*/name as string;
        const b = /*!*/<string | number>id;
        const c = /*!*/(name ?? undefined) as string;
        const d = id as string;`,
      output: `
        declare const name: string | null, id: string | number | undefined;
        const a = name!;
        const b = id!;
        const c = (name ?? undefined)!;
        const d = id as string;`,
    },
    {
      name: 'leaves a type parameter that may be nullish itself',
      code: `
        const open = <T,>(value: T | undefined) => value as T;
        const bound = <T extends string>(value: T | undefined) => /*!*/value as T;`,
      output: `
        const open = <T,>(value: T | undefined) => value as T;
        const bound = <T extends string>(value: T | undefined) => value!;`,
    },
    {
      name: 'leaves an assertion that a call infers from',
      differs: 'An assertion that steers inference',
      code: `
        declare function find<T = string>(): T | null;
        const count = find() as number;`,
    },
  ],
  { editsOnlyTypes: true },
);
