import { testKnownCases, testRule } from '@typeward/testing';
import rule from './prefer-reduce-type-parameter';

testKnownCases('prefer-reduce-type-parameter', rule);

testRule(
  'prefer-reduce-type-parameter',
  rule,
  [
    {
      name: 'moves the type to the call',
      code: `
        declare const list: number[], pair: readonly [1, 2];
        list.reduce(all => all, /*!*/[] as string[]);
        pair['reduce'](all => all, /*!*/<number>0);
        list.reduce<string[]>(all => all, /*!*/[] as string[]);`,
      output: `
        declare const list: number[], pair: readonly [1, 2];
        list.reduce<string[]>(all => all, []);
        pair['reduce']<number>(all => all, 0);
        list.reduce<string[]>(all => all, []);`,
    },
    {
      name: 'leaves an assertion that is needed, and what is no array',
      code: `
        declare const list: number[], other: { reduce(step: unknown, first: unknown): void };
        list.reduce(all => all, {} as { id: 1 });
        other.reduce(0, [] as string[]);`,
    },
    {
      name: 'writes only code that parses',
      differs: '`as const` and optional calls',
      code: `
        declare const list: number[];
        list.reduce(all => all, { none: true } as const);
        list.reduce?.(all => all, /*!*/0 as number);`,
      output: `
        declare const list: number[];
        list.reduce(all => all, { none: true } as const);
        list.reduce?.<number>(all => all, 0);`,
    },
  ],
  { editsOnlyTypes: true },
);
