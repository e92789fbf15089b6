import { testRule } from '@typeward/testing';
import rule from './index';

testRule('no-restricted-imports', rule, [
  {
    name: 'restricts modules, but for their types',
    options: ['a', { name: 'b', allowTypeImports: true, message: 'Use c.' }],
    messages: ['`a`', '`a`', 'Use c.'],
    code: `
      /*!path*/import type { A } from 'a';
      /*!*/import a = require('a');
      import type { B } from 'b';
      export { type C } from 'b';
      /*!pathWithCustomMessage*/import { type D, d } from 'b';`,
  },
  {
    name: 'restricts names by pattern',
    options: [{ patterns: [{ group: ['lib/*'], importNames: ['A', 'B'], allowTypeImports: true }] }],
    code: `
      import { type A, /*!patternAndImportName*/B, C } from 'lib/a';
      import /*!patternAndEverything*/* as all from 'lib/b';`,
  },
  {
    name: 'plain patterns are one group',
    options: [{ patterns: ['lib/*', '!lib/open'] }],
    code: `
      /*!patterns*/import 'lib/a';
      import 'lib/open';`,
  },
]);
