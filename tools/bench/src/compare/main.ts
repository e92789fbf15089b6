/*
 * Compares rules, straight from their source, with typescript-eslint's rules of the same names, on real code.
 *
 *   npm run compare -- [--rule return-await[,…]] [--options '["always"]'] [--preset strictTypeChecked] \
 *     [--rules '{"array-type":[{"default":"generic"}]}'] [--engine native] [--corpus rxjs[,…]] [--corpus /a/folder] \
 *     [--fix] [--no-edits] [--alone] [--most 10]
 *
 * It prints the reports that only one side has, and the fixes that differ. Then it applies one pass of our fixes (every
 * pass, with `--fix`) and a sample of the suggestions, and counts the new compile errors. A rule that the peer lacks, or
 * `--alone`, lists every report. The peer's reports on a package are kept in `.bench/`.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import parser from '@typeward/parser';
import type { Linter, Rule } from 'eslint';
import { ALL_CORPORA, corpusFolder, install, WORKSPACE } from '../corpora';
import { newCompileErrors } from './compile-errors';
import { printDifferences } from './differences';
import { withFixes, withSomeSuggestions } from './edits';
import { type Findings, lintFolder, type RuleOptions } from './findings';
import { peerFindings } from './peer-findings';

const load = createRequire(__filename);
const { values: flags } = parseArgs({
  options: {
    rule: { type: 'string', multiple: true, default: [] },
    options: { type: 'string', default: '[]' },
    rules: { type: 'string', default: '{}' },
    preset: { type: 'string', multiple: true, default: [] },
    corpus: { type: 'string', multiple: true, default: Object.keys(ALL_CORPORA) },
    engine: { type: 'string', multiple: true, default: ['classic', 'native'] },
    fix: { type: 'boolean', default: false },
    'no-edits': { type: 'boolean', default: false },
    alone: { type: 'boolean', default: false },
    most: { type: 'string', default: '10' },
  },
});
const listOf = (values: readonly string[]): string[] => values.flatMap(value => value.split(','));
const sourceOf = (file: string): unknown =>
  (load(path.join(WORKSPACE, 'packages/eslint-plugin/src', file)) as { default: unknown }).default;

function rulesOfPreset(name: string): [string, unknown[]][] {
  const preset = (sourceOf('index') as { configs: Record<string, Iterable<Linter.Config>> }).configs[name];
  if (!preset) throw new Error(`There is no preset ${name}.`);
  return [...preset]
    .flatMap(({ rules = {} }) => Object.entries(rules))
    .filter(([id]) => id.startsWith('typeward/'))
    .map(([id, entry]) => [id.replace('typeward/', ''), Array.isArray(entry) ? entry.slice(1) : []]);
}

function printCompileErrors(folder: string, label: string, texts: ReadonlyMap<string, string>): void {
  if (texts.size === 0) return;
  const errors = newCompileErrors(folder, texts);
  console.log(`  ${label} in ${texts.size} files: ${errors.length} new compile errors`);
  for (const error of errors.slice(0, Number(flags.most))) console.log(`    ${error}`);
}

function compareOn(corpus: string, options: RuleOptions, rules: Record<string, Rule.RuleModule>): void {
  const folder = path.isAbsolute(corpus) ? corpus : corpusFolder(corpus);
  if (!fs.existsSync(folder))
    throw new Error(`There is no corpus ${corpus}. Name a folder, or one of ${Object.keys(ALL_CORPORA).join(', ')}.`);
  const theirs = flags.alone ? [] : peerFindings(folder, options);
  let previous: Findings | undefined;
  for (const engine of listOf(flags.engine)) {
    // The peer has the project too, whose `lib` and JSX settings decide what the scopes hold.
    const setup = { rules, options, languageOptions: { parser, parserOptions: { engine, projectService: true } } };
    const { findings: ours, outputs } = lintFolder(folder, { ...setup, fixesAll: flags.fix && !previous });
    parser.clearCaches();
    console.log(`${corpus} on ${engine}: ${ours.length} reports, the peer ${theirs.length}`);
    if (previous) {
      console.log('  Against the engine above:');
      printDifferences(folder, ours, previous, { other: 'above', most: Number(flags.most) });
      continue;
    }
    previous = ours;
    printDifferences(folder, ours, theirs, { other: 'peer', most: Number(flags.most) });
    if (flags['no-edits']) continue;
    printCompileErrors(folder, 'Fixes', flags.fix ? outputs : withFixes(folder, ours));
    printCompileErrors(folder, 'Suggestions', withSomeSuggestions(folder, ours));
  }
}

install();
const options: RuleOptions = Object.fromEntries([
  ...listOf(flags.preset).flatMap(rulesOfPreset),
  ...listOf(flags.rule).map(name => [name, JSON.parse(flags.options) as unknown[]] as const),
  ...Object.entries(JSON.parse(flags.rules) as RuleOptions),
]);
if (Object.keys(options).length === 0) throw new Error('Name what to compare, with --rule, --rules or --preset.');
const rules = Object.fromEntries(
  Object.keys(options).map(name => [name, sourceOf(`rules/${name}`) as Rule.RuleModule]),
);
for (const corpus of listOf(flags.corpus)) compareOn(corpus, options, rules);
