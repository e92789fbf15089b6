import { testRule } from '@typeward/testing';
import rule from './no-non-null-asserted-nullish-coalescing';

testRule(
  'no-non-null-asserted-nullish-coalescing',
  rule,
  [
    {
      name: 'reports a `!` on the left of `??`',
      code: `
      declare const user: { name?: string };
      let known = user.name;
      let promised!: string | undefined;
      /*!*/user.name! ?? '';
      /*!*/known! ?? '';
      /*!*/promised! ?? '';
      known ?? user.name!;`,
    },
    {
      name: 'accepts a variable that has no value yet',
      code: `
      let later: string;
      later! ?? '';
      later = 'a';`,
    },
    {
      name: 'suggests removing it',
      code: "/*!*/Array.of('').pop()! ?? '';",
      suggestions: ["Array.of('').pop() ?? '';"],
    },
  ],
  { editsOnlyTypes: true },
);
