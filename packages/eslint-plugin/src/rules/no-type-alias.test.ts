import { testRule } from '@typeward/testing';
import rule from './no-type-alias';

testRule(
  'no-type-alias',
  rule,
  [
    {
      name: 'reports every kind of alias',
      code: `
      export type A = /*!*/string;
      export type B = /*!*/() => void;
      export type C<T> = /*!*/T extends 1 ? 2 : 3;
      export type D = /*!*/new () => object;
      export type E = /*!*/Set<1>;
      export type F = /*!*/{ a: 1 };
      export type G = /*!*/{ [K in 'a']: K };
      export type H = /*!*/readonly [1];`,
    },
    {
      name: 'has an option for each kind',
      options: [
        {
          allowAliases: 'always',
          allowCallbacks: 'always',
          allowConditionalTypes: 'always',
          allowConstructors: 'always',
          allowGenerics: 'always',
          allowLiterals: 'always',
          allowMappedTypes: 'always',
          allowTupleTypes: 'always',
        },
      ],
      code: `
      export type A = string;
      export type B = () => void;
      export type C<T> = T extends 1 ? 2 : 3;
      export type D = new () => object;
      export type E = Set<1>;
      export type F = { a: 1 };
      export type G = { [K in 'a']: K };
      export type H = readonly [1];`,
    },
    {
      name: 'judges each member by what directly holds it',
      options: [{ allowAliases: 'in-unions', allowLiterals: 'in-intersections' }],
      code: `
      export type A = /*!noTypeAlias*/string;
      export type B = 'a' | 'b';
      export type C = 'a' | (/*!noCompositionAlias*/Date & { a: 1 });
      export type D = /*!*/{ a: 1 } | null;`,
    },
  ],
  { editsOnlyTypes: true },
);
