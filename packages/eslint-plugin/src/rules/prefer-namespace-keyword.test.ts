import { testRule } from '@typeward/testing';
import rule from './prefer-namespace-keyword';

testRule(
  'prefer-namespace-keyword',
  rule,
  [
    {
      name: 'replaces the old keyword',
      code: `
      export /*!*/module Shapes {}
      /*!*/declare module Outer.Inner {}`,
      output: `
      export namespace Shapes {}
      declare namespace Outer.Inner {}`,
    },
    {
      name: 'accepts modules and namespaces',
      filename: 'case.d.ts',
      code: `
      declare module 'lib' {}
      declare namespace Lib {}`,
    },
  ],
  { editsOnlyTypes: true },
);
