import { testRule } from '@typeward/testing';
import rule from './typedef';

testRule('typedef', rule, [
  {
    name: 'checks nothing by default',
    code: `
      const a = 1;
      const f = b => b;`,
  },
  {
    name: 'checks patterns that could have a type',
    options: [{ arrayDestructuring: true, objectDestructuring: true }],
    code: `
      const /*!expectedTypedef*/[a] = list;
      const /*!*/{ b } = record;
      const { c: [d] }: Typed = record;
      for (const [e] of lists);
      [a] = list;`,
  },
  {
    name: 'checks the parameters of arrows apart from the others',
    options: [{ arrowParameter: true }],
    code: `
      const f = (/*!expectedTypedefNamed*/a, /*!expectedTypedef*/b = 1, c: 1) => a;
      function g(a) {}`,
  },
  {
    name: 'checks parameters, fields and properties',
    options: [{ parameter: true, memberVariableDeclaration: true, propertyDeclaration: true }],
    code: `
      function f(/*!*/a, b: 1) {}
      class A { /*!*/a = 1; }
      class B { constructor(/*!*/private a) {} }
      interface C { /*!*/a; }`,
  },
  {
    name: 'checks variables, but not functions when asked not to',
    options: [{ variableDeclaration: true, variableDeclarationIgnoreFunction: true }],
    code: `
      let /*!*/a;
      const f = () => 1;
      const [b] = list;
      for (const key in record);`,
  },
]);
