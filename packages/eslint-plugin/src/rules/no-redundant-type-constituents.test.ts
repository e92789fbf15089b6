import { testRule } from '@typeward/testing';
import rule from './no-redundant-type-constituents';

testRule(
  'no-redundant-type-constituents',
  rule,
  [
    {
      name: 'reports the top and bottom types',
      code: `
        type Loose = any;
        type A = Date | /*!overrides*/Loose;
        type B = Date | /*!overrides*/unknown;
        type C = Date | /*!overridden*/never;
        type D = Date & /*!overridden*/unknown;
        type E = Date & /*!overrides*/never;
        type F = () => Date | never;`,
    },
    {
      name: 'reports a literal beside its primitive',
      code: `
        type Side = 'left' | 'right';
        enum Level { Low }
        type A = /*!literalOverridden*/Side | string;
        type B = boolean | /*!literalOverridden*/true;
        type C = string | /*!literalOverridden*/\`a\${string}\`;
        type D = number | Level.Low;
        type E = /*!primitiveOverridden*/string & 'left';
        type F = /*!primitiveOverridden*/Side & string;
        type G = (Side | 1) & string;`,
    },
    {
      name: 'names a type that does not resolve',
      messages: ['`Missing` does not resolve'],
      code: `
        // @ts-expect-error
        type A = /*!errorTypeOverrides*/Missing | Date;`,
    },
    {
      name: 'knows that never in an inner union swallows nothing',
      differs: '`never` in an inner union',
      code: `
        type A = ('a' | /*!overridden*/never) & { id: 1 };`,
    },
  ],
  { editsOnlyTypes: true },
);
