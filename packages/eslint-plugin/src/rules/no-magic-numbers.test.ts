import { testRule } from '@typeward/testing';
import rule from './no-magic-numbers';

testRule('no-magic-numbers', rule, [
  {
    name: 'reports numbers in code and in types',
    options: [{ enforceConst: true, ignore: [-2, '3n'] }],
    code: `
      const named = 4;
      let loose = /*!useConst*/0;
      enum E { A = /*!*/4, B = +/*!*/5, C = -2 }
      type T = /*!*/4 | 3n;
      class K { readonly a = /*!*/4; }`,
  },
  {
    name: 'allows the places that name a number',
    options: [
      {
        ignoreEnums: true,
        ignoreNumericLiteralTypes: true,
        ignoreTypeIndexes: true,
        ignoreReadonlyClassProperties: true,
      },
    ],
    code: `
      enum E { A = -4, B = /*!*/1 << /*!*/2 }
      type T = 4 | (5 | -6);
      type U = string[][0];
      type V = [/*!*/4];
      class K { readonly a = 4; b = /*!*/4; }`,
  },
  {
    name: 'a readonly field is a field',
    options: [{ ignoreClassFieldInitialValues: true }],
    differs: 'Readonly fields',
    code: `class K { readonly a = 4; }`,
  },
]);
