/*
 * Compares rules, straight from their source, with typescript-eslint's rules of the same names.
 *
 *   npm run compare -- --rule return-await [--rule …] [--options '["always"]'] [--fix] [--engine native] \
 *     [--corpus rxjs] [--corpus /a/folder/with/a/tsconfig]
 *
 * A rule that the peer lacks, or `--alone`, lists every report. The peer's reports on a package are kept in `.bench/`.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import parser from '@typeward/parser';
import { ESLint, type Linter, type Rule } from 'eslint';
import { BENCH, corpusFolder, install, TIMED_CORPORA, WORKSPACE } from './corpora';
import { missingFrom, type Reports, toReports } from './reports';

const load = createRequire(__filename);
const { values: flags } = parseArgs({
  options: {
    rule: { type: 'string', multiple: true, default: [] },
    options: { type: 'string', default: '[]' },
    corpus: { type: 'string', multiple: true, default: Object.keys(TIMED_CORPORA) },
    engine: { type: 'string', multiple: true, default: ['classic', 'native'] },
    fix: { type: 'boolean', default: false },
    alone: { type: 'boolean', default: false },
  },
});
const peer = load('typescript-eslint') as { parser: Linter.Parser; plugin: { rules: Record<string, Rule.RuleModule> } };

async function lint(
  folder: string,
  rules: ESLint.Plugin['rules'],
  languageOptions: Linter.LanguageOptions,
): Promise<Reports> {
  const entry: Linter.RuleEntry = ['error', ...(JSON.parse(flags.options) as unknown[])];
  const config: Linter.Config = {
    files: ['**/*.{ts,tsx,mts,cts}'],
    linterOptions: { reportUnusedDisableDirectives: false },
    languageOptions,
    plugins: { compared: { rules } },
    rules: Object.fromEntries(flags.rule.map(name => [`compared/${name}`, entry])),
  };
  const options = {
    overrideConfigFile: true,
    overrideConfig: config,
    allowInlineConfig: false,
    fix: flags.fix,
  } as const;
  return toReports(await new ESLint({ cwd: folder, ...options }).lintFiles('.'), folder);
}

async function peerReports(folder: string): Promise<Reports> {
  if (flags.alone || flags.rule.some(name => !peer.plugin.rules[name])) return { positions: [], outputs: {} };
  const key = createHash('sha1').update(JSON.stringify([folder, flags.rule, flags.options, flags.fix]));
  const stored = path.join(BENCH, `peer-${key.digest('hex')}.json`);
  if (fs.existsSync(stored)) return JSON.parse(fs.readFileSync(stored, 'utf8')) as Reports;
  const parserOptions = {
    project: 'tsconfig.json',
    tsconfigRootDir: folder,
    disallowAutomaticSingleRunInference: flags.fix,
  };
  const reports = await lint(folder, peer.plugin.rules, { parser: peer.parser, parserOptions });
  if (folder.startsWith(BENCH)) fs.writeFileSync(stored, JSON.stringify(reports));
  return reports;
}

function printDifferences(folder: string, ours: Reports, theirs: Reports): void {
  const show = (label: string, position: string): void => {
    const [, file = '', line = ''] = /^(.*?):(\d+):/.exec(position) ?? [];
    const text = fs.readFileSync(path.join(folder, file), 'utf8').split('\n')[Number(line) - 1] ?? '';
    console.log(`  ${label} ${position}${flags.fix ? '' : `  ${text.trim().slice(0, 120)}`}`);
  };
  for (const position of missingFrom(ours.positions, theirs.positions)) show('only ours:', position);
  for (const position of missingFrom(theirs.positions, ours.positions)) show('only peer:', position);
  for (const file of Object.keys({ ...ours.outputs, ...theirs.outputs })) {
    const lines = ({ outputs }: Reports): string[] =>
      (outputs[file] ?? fs.readFileSync(path.join(folder, file), 'utf8')).split('\n');
    for (const line of missingFrom(lines(ours), lines(theirs))) console.log(`  our fix of ${file}:  ${line.trim()}`);
    for (const line of missingFrom(lines(theirs), lines(ours))) console.log(`  peer fix of ${file}: ${line.trim()}`);
  }
}

async function main(): Promise<void> {
  install();
  const sourceOf = (name: string): Rule.RuleModule =>
    (load(path.join(WORKSPACE, 'packages/eslint-plugin/src/rules', name)) as { default: Rule.RuleModule }).default;
  const rules = Object.fromEntries(flags.rule.map(name => [name, sourceOf(name)]));
  for (const corpus of flags.corpus) {
    const folder = path.isAbsolute(corpus) ? corpus : corpusFolder(corpus);
    const theirs = await peerReports(folder);
    let previous = '';
    for (const engine of flags.engine) {
      const ours = await lint(folder, rules, { parser, parserOptions: { engine } });
      parser.clearCaches();
      const fixed = flags.fix
        ? `; files fixed: ${Object.keys(ours.outputs).length} and ${Object.keys(theirs.outputs).length}`
        : '';
      console.log(
        `${corpus} on ${engine}: ${ours.positions.length} reports, the peer ${theirs.positions.length}${fixed}`,
      );
      if (JSON.stringify(ours) === previous) console.log('  the same as on the engine above');
      else printDifferences(folder, ours, theirs);
      previous = JSON.stringify(ours);
    }
  }
}

void main();
