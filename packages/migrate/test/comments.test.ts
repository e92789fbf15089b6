import fs from 'node:fs';
import parser from '@typeward/parser';
import { expect, test } from 'vitest';
import { rewriteComments } from '../src';
import { createProject, distinctLines, eslintResult, migrateRules, tslintFor, writeMigrated } from './project';

const RULES = { 'no-eval': true, 'no-debugger': true, 'class-name': true, 'variable-name': true, quotemark: true };
const migration = migrateRules(RULES);
const rewrite = (source: string | Buffer) =>
  rewriteComments(
    Buffer.from(source),
    text => parser.parse(text, { filePath: 'a.tsx', project: false }).comments.map(({ range }) => range),
    rule => migration.targetsOf(rule, 'a.tsx'),
  );

test.for([
  ['/* tslint:disable */', '/* eslint-disable */'],
  ['/*tslint:enable*/', '/* eslint-enable */'],
  ['// tslint:disable', '/* eslint-disable */'],
  ['// tslint:disable:all', '/* eslint-disable */'],
  ['// tslint:enable:no-eval no-debugger', '/* eslint-enable no-eval, no-debugger */'],
  ['a; // tslint:disable-line', 'a; // eslint-disable-line'],
  ['//tslint:disable-next-line: no-eval', '// eslint-disable-next-line no-eval'],
  ['// tslint:disable-next-line:class-name variable-name', '// eslint-disable-next-line typeward/naming-convention'],
  ['// tslint:disable-next-line:no-eval quotemark is safe', '// eslint-disable-next-line no-eval -- quotemark is safe'],
  ['// tslint:disable:no-eval */ a', '/* eslint-disable no-eval -- * / a */'],
  ['// tslint:disable:no-eval a*/', '/* eslint-disable no-eval -- a* / */'],
  ['/* tslint:disable:\r\n no-eval\r\n*/', '/* eslint-disable no-eval\r\n\r\n */'],
  ['<a>{/* tslint:disable-line */}</a>', '<a>{/* eslint-disable-line */}</a>'],
])('rewrites %j', ([before, after]) => {
  expect(rewrite(before)).toEqual({ bytes: Buffer.from(after), rewritten: 1, kept: [] });
});

test.for([
  '"// tslint:disable"',
  '`\n/* tslint:disable */\n${1} // tslint:disable-line`',
  '/[/* tslint:disable */]/',
  '<a>// tslint:disable</a>',
  '// Use tslint:disable here.',
  '// tslint:disabled',
])('leaves %j alone', text => {
  expect(rewrite(text)).toEqual({ bytes: Buffer.from(text), rewritten: 0, kept: [] });
});

test.for([
  ['// tslint:disable-next-line:quotemark', 'the new config has no rule for it'],
  ['// tslint:disable:', 'the new config has no rule for it'],
  ['// tslint:enable-next-line', 'ESLint cannot enable a rule for one line'],
])('keeps and lists %j', ([text, reason]) => {
  const bytes = Buffer.from(`a;\r\n${text}`);
  expect(rewrite(bytes)).toEqual({ bytes, rewritten: 0, kept: [{ line: 2, text, reason }] });
});

test.for<[string, (text: string) => Buffer]>([
  ['UTF-8', text => Buffer.from(text)],
  ['UTF-8 with a BOM', text => Buffer.from(`\uFEFF${text}`)],
  ['UTF-8 with a BOM and a stray byte', text => Buffer.concat([Buffer.from(`\uFEFF${text} // `), Buffer.of(0xe9)])],
  ['UTF-16 LE', text => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', text => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Latin-1', text => Buffer.from(text.replace('😀', ''), 'latin1')],
])('changes no other byte in %s', ([, encode]) => {
  const source = (tool: string) => `/* ${tool}disable */\r\n\t"é😀";  \n"ü"; // ${tool}disable-line\r\n\r\na;`;
  expect(rewrite(encode(source('tslint:'))).bytes).toEqual(encode(source('eslint-')));
});

test('the new comments silence in ESLint what the old ones did in TSLint', async () => {
  const code = `eval("");
    eval(""); // tslint:disable-line
    debugger; // tslint:disable-line:no-eval
    // tslint:disable-next-line:no-eval
    eval("");
    eval("");
    /* tslint:disable-next-line no-debugger */
    debugger;
    /* tslint:disable-next-line:no-eval
       no-debugger */
    debugger;
    /** tslint:disable-next-line */
    debugger;
    // tslint:disable-next-line:quotemark
    debugger;
    // tslint:disable:no-eval no-debugger
    eval("");
    // tslint:enable:no-eval
    eval("");
    debugger;
    /* tslint:disable */
    eval("");
    /* tslint:enable:no-eval */
    eval("");
    debugger;
    /* tslint:enable */
    debugger;
    // tslint:disable:class-name variable-name
    class bad_class {}
    // tslint:enable:class-name
    let bad_name;
    // tslint:enable:variable-name
    let worse_name;`;
  const folder = createProject({ 'tslint.json': { rules: RULES }, 'a.ts': code });
  const expected = tslintFor(folder)('a.ts');
  writeMigrated(folder.root);
  fs.writeFileSync(folder.path('a.ts'), rewrite(code).bytes);
  const { messages, suppressedMessages } = await eslintResult(folder.root, 'a.ts');
  expect(distinctLines(messages.filter(({ ruleId }) => ruleId).map(({ line }) => line))).toEqual(expected);
  expect(suppressedMessages).toHaveLength(10);
});
