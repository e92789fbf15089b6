import { testRule } from '@typeward/testing';
import rule from './prefer-as-const';

testRule(
  'prefer-as-const',
  rule,
  [
    {
      name: 'replaces an asserted type that repeats the literal',
      code: `
      export let text = 'a' as /*!*/'a';
      export let number = </*!*/1>1;
      export let flag = true as /*!*/true;
      export let wider = 'a' as 'a' | 'b';`,
      output: `
      export let text = 'a' as const;
      export let number = <const>1;
      export let flag = true as const;
      export let wider = 'a' as 'a' | 'b';`,
    },
    {
      name: 'suggests it for a variable',
      code: "let mode: /*!variableConstAssertion*/'on' = 'on';",
      suggestions: ["let mode = 'on' as const;"],
    },
    {
      name: 'suggests it for a field',
      code: 'class A { size: /*!*/1 = 1 }',
      suggestions: ['class A { size = 1 as const }'],
    },
  ],
  { editsOnlyTypes: true },
);
