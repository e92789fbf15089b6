import { testRule } from '@typeward/testing';
import rule from './no-extra-non-null-assertion';

testRule(
  'no-extra-non-null-assertion',
  rule,
  [
    {
      name: 'removes a `!` that what follows makes needless',
      code: `
      declare const user: { name?: string; greet?(): void } | undefined;
      /*!*/user!!.name;
      /*!*/user!?.name;
      /*!*/user?.greet!?.();`,
      output: `
      declare const user: { name?: string; greet?(): void } | undefined;
      user!.name;
      user?.name;
      user?.greet?.();`,
    },
    {
      name: 'accepts a `!` on a key or an argument',
      code: `
      declare const list: string[] | undefined, index: number | undefined;
      list?.[index!];
      list?.at?.(index!);`,
    },
  ],
  { editsOnlyTypes: true },
);
