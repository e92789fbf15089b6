import { testRule } from '@typeward/testing';
import rule from './no-namespace';

testRule(
  'no-namespace',
  rule,
  [
    {
      name: 'reports namespaces, but not modules or the global block',
      code: `
      export /*!*/namespace Outer.Inner {}
      /*!*/declare namespace Ambient {}
      declare global {}`,
    },
    {
      name: 'can allow what is declared',
      options: [{ allowDeclarations: true }],
      code: `
      declare namespace Ambient { namespace Inner {} }
      declare global { namespace Added {} }
      export /*!*/namespace Real {}`,
    },
    {
      name: 'leaves declaration files alone',
      filename: 'case.d.ts',
      code: `
      declare namespace Lib {}`,
    },
    {
      name: 'can check declaration files',
      filename: 'case.d.ts',
      options: [{ allowDefinitionFiles: false }],
      code: `
      /*!*/declare namespace Lib {}
      declare module 'lib' {}`,
    },
  ],
  { editsOnlyTypes: true },
);
