import { describe, it } from 'node:test';
import { RuleTester } from '@typeward/rule-tester';
import rule from './no-unawaited-interpolation.js';

Object.assign(RuleTester, { describe, it });

const tester = new RuleTester({ files: { 'api.d.ts': 'declare function load(): Promise<string>;' } });

tester.run('no-unawaited-interpolation', rule, {
  valid: ['`${await load()}`;', 'String.raw`${load()}`;'],
  invalid: [
    { code: 'const greet = () => `${load()}`;', errors: [{ messageId: 'pending', column: 24 }] },
    { code: 'String.raw`${load()}`;', options: [{ checkTagged: true }], errors: 1 },
  ],
});

tester.run('no-unawaited-interpolation, with markers', rule, [
  {
    name: 'suggests await in an async function',
    code: 'const greet = async () => `${/*!pending*/load()}`;',
    suggestions: ['const greet = async () => `${await (load())}`;'],
  },
]);
