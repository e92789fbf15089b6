import { testRule } from '@typeward/testing';
import rule from './restrict-plus-operands';

testRule('restrict-plus-operands', rule, [
  {
    name: 'reports objects, and a bigint beside a number',
    code: `
      export {};
      /*!invalid*/[1] + '';
      /*!bigintAndNumber*/1n + 1;
      /*!invalid*//a/ + 1;
      /a/ + '';
      true + '';
      1 + '';`,
  },
  {
    name: 'each allowance can be withdrawn',
    options: [
      {
        allowAny: false,
        allowBoolean: false,
        allowNullish: false,
        allowNumberAndString: false,
        allowRegExp: false,
        skipCompoundAssignments: true,
      },
    ],
    code: `
      export {};
      declare const loose: any, list: any[], set: Set<any>, pair: [any, 1];
      let text = '';
      text + /*!invalid*/loose;
      text + /*!invalid*/true;
      text + /*!invalid*/null;
      text + /*!invalid*//a/;
      /*!mismatched*/text + 1;
      text += 1;`,
  },
  {
    name: 'reports a union that can mix with itself',
    options: [{ allowNumberAndString: false }],
    code: `
      export {};
      declare const id: string | number, size: number | bigint;
      /*!mismatched*/id + id;
      /*!bigintAndNumber*/size + size;`,
  },
  {
    name: 'accepts a subclass of RegExp',
    differs: 'Subtypes count as their base',
    code: `
      export {};
      class Pattern extends RegExp {}
      'text' + new Pattern('a');`,
  },
]);
