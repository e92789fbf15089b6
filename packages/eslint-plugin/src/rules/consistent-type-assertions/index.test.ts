import { testKnownCases, testRule } from '@typeward/testing';
import rule from './index';

testKnownCases('consistent-type-assertions', rule);

testRule(
  'consistent-type-assertions',
  rule,
  [
    {
      name: 'writes `as`, with parentheses where they are needed or usual',
      code: `
      declare const value: unknown, size: number;
      export const a = /*!as*/<number>value;
      export const b = /*!*/<number>value + 1;
      export const c = /*!*/<1>(size || 1);
      export const d = String(/*!*/<number>value);
      export const e = () => /*!*/<object>{};
      export const f = /*!*/<const>['a'];`,
      output: `
      declare const value: unknown, size: number;
      export const a = value as number;
      export const b = (value as number) + 1;
      export const c = (size || 1) as 1;
      export const d = String((value as number));
      export const e = () => ({} as object);
      export const f = ['a'] as const;`,
    },
    {
      name: 'keeps a statement from becoming a block',
      differs: 'Parentheses that `as` needs',
      code: `
      /*!*/<object>{};`,
      output: `
      ({} as object);`,
    },
    {
      name: 'asks for angle brackets, without a fix',
      options: [{ assertionStyle: 'angle-bracket' }],
      code: `
      export const a = /*!angle-bracket*/1 as number;
      export const b = <number>1;`,
    },
    {
      name: 'can forbid all but `as const`',
      options: [{ assertionStyle: 'never' }],
      code: `
      export const a = /*!never*/1 as number;
      export const b = /*!*/<number>1;
      export const c = 1 as const;`,
    },
    {
      name: 'suggests an annotation or `satisfies` for a literal',
      options: [{ objectLiteralTypeAssertions: 'never' }],
      code: 'const a = /*!unexpectedObjectTypeAssertion*/{} as object;',
      suggestions: ['const a: object = {};', 'const a = {} satisfies object;'],
    },
    {
      name: 'can allow literals that are handed over',
      options: [{ arrayLiteralTypeAssertions: 'allow-as-parameter' }],
      code: `
      String([] as string[]);
      export function run(list = [] as string[]) {}
      export const loose = [] as unknown;
      export const names = /*!unexpectedArrayTypeAssertion*/[] as string[];`,
    },
  ],
  { editsOnlyTypes: true },
);
