import { testRule } from '@typeward/testing';
import rule from './no-non-null-asserted-optional-chain';

testRule(
  'no-non-null-asserted-optional-chain',
  rule,
  [
    {
      name: 'reports a `!` at the end of a chain only',
      code: `
      declare const user: { name?: string; greet(): void } | undefined;
      /*!*/user?.name!;
      (/*!*/user?.name)!;
      /*!*/user?.greet()!;
      user?.name!.length;`,
    },
    {
      name: 'suggests removing it',
      code: "/*!*/[''].at(0)?.length!;",
      suggestions: ["[''].at(0)?.length;"],
    },
  ],
  { editsOnlyTypes: true },
);
