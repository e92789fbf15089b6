import { testRule } from '@typeward/testing';
import rule from './no-unused-expressions';

testRule('no-unused-expressions', rule, [
  {
    name: 'looks through assertions',
    code: `
      declare const a: { b?: 1 }, f: <T>() => T;
      /*!*/a as object;
      /*!*/a?.b!;
      /*!*/f<1>;
      f() as 1;
      a satisfies object;
      /*!*/a && f();
      namespace N { 'use strict'; }`,
  },
  {
    name: 'an allowed operator must end in an effect',
    options: [{ allowShortCircuit: true, allowTernary: true }],
    code: `
      declare const a: boolean, f: () => 1;
      a && f();
      /*!*/a && a!;
      a ? f() : f();
      /*!*/a ? f() : (a as true);`,
  },
]);
