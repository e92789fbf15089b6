import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import plugin from '@typeward/eslint-plugin';
import { caseProject, compileErrors, ENGINES, lintText } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../build/src/workspace';
import { type DocumentedRule, optionRows } from './generated-blocks';

const DOCS = path.join(ROOT, 'docs');
const CRASHING = ['no-floating-promises', 'no-late-await', 'no-misused-promises', 'no-unobserved-promises'];

function fencesOf(page: string) {
  return Array.from(
    page.matchAll(/^```(\w+)(?: (\w+))?(?: options=(.*))?\n([^]*?)^```/gm),
    ([, language, verdict, options, text = '']) => ({
      language,
      verdict,
      text,
      options: JSON.parse(options ?? '[]') as unknown[],
    }),
  );
}

it('has a page for each rule, and for no other', () => {
  expect(fs.readdirSync(path.join(DOCS, 'rules')).sort()).toEqual(
    Object.keys(plugin.rules)
      .map(name => `${name}.md`)
      .sort(),
  );
});

describe.for(Object.entries(plugin.rules))('the page of %s', ([name, rule]) => {
  const page = fs.readFileSync(path.join(DOCS, `rules/${name}.md`), 'utf8');
  const fences = fencesOf(page);

  it('has wrong and right examples, and says when not to use the rule', () => {
    expect(fences.map(({ verdict }) => verdict)).toEqual(
      expect.arrayContaining(['wrong', 'right', ...(CRASHING.includes(name) ? ['crashes'] : [])]),
    );
    expect(page).toContain('## When not to use it');
  });

  it('explains every option, which the schema describes too', () => {
    const prose = page.replace(/<!-- generated:[^]*?\/generated -->/g, '');
    const rows = optionRows(rule as unknown as DocumentedRule);
    const mentioned = (option: string) =>
      new RegExp(`\`[^\`\\n]*\\b${option.split('.').at(-1)}\\b[^\`\\n]*\``).test(prose);
    expect(rows.filter(row => !row.schema.description || !mentioned(row.name)).map(row => row.name)).toEqual([]);
  });

  it('has examples that compile, and that the rule judges as the page does', () => {
    for (const { language, verdict, text, options } of fences.filter(fence =>
      /wrong|right/.test(fence.verdict ?? ''),
    )) {
      const { file, configFile } = caseProject({ filename: `case.${language}` });
      if (name !== 'no-type-errors') expect(compileErrors(configFile, file, text), text).toEqual([]);
      for (const engine of ENGINES) {
        const { messages } = lintText({ file, text, rule, options, parserOptions: { engine } });
        expect(messages.length > 0 ? 'wrong' : 'right', text).toBe(verdict);
      }
    }
  });

  it.for(fences.filter(({ verdict }) => verdict === 'crashes'))(
    'shows code that really ends Node, and that the rule reports',
    ({ text, options }) => {
      const watch = `data:text/javascript,process.on('unhandledRejection', () => process.exit(42))`;
      expect(spawnSync(process.execPath, ['--import', watch, '--input-type=module'], { input: text }).status).toBe(42);
      const { file } = caseProject({
        filename: 'case.js',
        compilerOptions: { types: ['node'] },
        packages: ['@types/node'],
      });
      expect(lintText({ file, text, rule, options, parserOptions: {} }).messages).not.toEqual([]);
    },
  );
});

it('has no broken link to a file', () => {
  const pages = [
    ...fs.readdirSync(DOCS, { recursive: true, encoding: 'utf8' }).map(page => path.join(DOCS, page)),
    path.join(ROOT, 'README.md'),
    path.join(ROOT, 'CONTRIBUTING.md'),
  ];
  const broken = pages
    .filter(page => page.endsWith('.md'))
    .flatMap(page =>
      Array.from(
        fs
          .readFileSync(page, 'utf8')
          .replace(/(`+).+?\1/g, '')
          .matchAll(/\]\((?!https?:|#)([\w./-]+)(?:#[\w-]+)?\)/g),
        ([, target = '']) => path.join(page, '..', target),
      ),
    )
    .filter(target => !fs.existsSync(target));
  expect(broken).toEqual([]);
});
