import { testRule } from '@typeward/testing';
import rule from './no-var-requires';

testRule('no-var-requires', rule, [
  {
    name: 'reports a call whose result is taken',
    options: [{ allow: ['\\.json$'] }],
    code: `
      const a = /*!*/require('a');
      /*!*/require('b').run();
      /*!*/require?.('c') as 1;
      require('d');
      const e = require('e.json');
      import f = require('f');`,
  },
]);
