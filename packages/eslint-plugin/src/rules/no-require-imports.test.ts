import { testRule } from '@typeward/testing';
import rule from './no-require-imports';

testRule('no-require-imports', rule, [
  {
    name: 'reports calls and import assignments',
    code: `
      import a = /*!*/require('a');
      const b = /*!*/require('b');
      /*!*/require?.('c');
      require.resolve('d');
      function own(require: (path: string) => 1) { require('e'); }`,
  },
  {
    name: 'allows listed paths and import assignments',
    options: [{ allow: ['\\.json$'], allowAsImport: true }],
    code: `
      import a = require('a');
      require('b.json');
      require(\`c.json\`);
      /*!*/require(\`\${a}.json\`);`,
  },
]);
