import { testRule } from '@typeward/testing';
import rule from './no-redeclare';

testRule('no-redeclare', rule, [
  {
    name: 'tells clashes from merges',
    code: `
      var a;
      var /*!redeclared*/a;
      function b(): void;
      function b() {}
      class C {}
      interface C {}
      namespace C {}
      enum D {}
      enum /*!*/D {}
      type E = 1;
      const /*!*/E = 1;`,
  },
  {
    name: 'can forbid merges',
    options: [{ ignoreDeclarationMerge: false }],
    code: `
      interface A {}
      interface /*!*/A {}`,
  },
  {
    name: 'knows the globals of a script',
    languageOptions: { sourceType: 'script' },
    code: `
      /* global given */
      var /*!redeclaredBySyntax*/given;
      var /*!redeclaredAsBuiltin*/Map;`,
  },
]);
