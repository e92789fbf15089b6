/*
 * Runs snippets through our rules and typescript-eslint's, and prints where they differ and which of our edits are unsound.
 *
 *   npm run probe -- snippets.txt [--peer] [--engine classic]
 *   npm run probe -- --facts no-shadow array-type
 *
 * Each snippet follows a line `--- <rule> <JSON>`. The JSON may be left out. It holds the set-up of a test case, and
 * `options`, or several lists of them as `each`. `--peer` prints all that the peer reports, as a rule that we lack does.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { caseProject } from '../../../packages/rule-tester/src/case-project';
import { editedTexts } from '../../../packages/rule-tester/src/lint';
import { faultsOfEdits } from './edits';
import setUpFolder from './global-setup';
import { lintText } from './lint';
import { describeReport, lintWithPeer, peer } from './peer';
import { peerDefaults } from './peer-interface';
import type { RuleCase } from './own-tester';
import { variantsOf } from './variants';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: { type: 'boolean' }, facts: { type: 'boolean' }, engine: { type: 'string', default: 'native' } },
});

function printFacts(name: string): void {
  const {
    type,
    schema,
    messages = {},
    fixable,
    hasSuggestions,
    docs,
    deprecated,
  } = peer().plugin.rules[name]?.meta ?? {};
  const presets = ['recommendedTypeChecked', 'strictTypeChecked', 'stylisticTypeChecked'].map(preset => [
    preset,
    [peer().configs[preset]].flat().at(-1)?.rules?.[`@typescript-eslint/${name}`],
  ]);
  const facts = {
    ...{ type, fixable, hasSuggestions, deprecated, typed: docs?.requiresTypeChecking },
    ...{
      messageIds: Object.keys(messages),
      defaults: peerDefaults(name),
      ...(Object.fromEntries(presets) as object),
      schema,
    },
  };
  const withoutProse = (key: string, value: unknown): unknown =>
    ['description', 'message', 'url'].includes(key) && typeof value === 'string' ? undefined : value;
  console.log(`${name}: ${JSON.stringify(facts, withoutProse)}\n`);
}

function ownRule(name: string): object | undefined {
  const file = path.join(__dirname, '../../../packages/eslint-plugin/src/rules', name);
  const exists = fs.existsSync(file) || fs.existsSync(`${file}.ts`);
  return exists ? (createRequire(__filename)(file) as { default: object }).default : undefined;
}

function findings(name: string, text: string, setup: Partial<RuleCase>, options: readonly unknown[]): string[] {
  const project = caseProject(setup);
  const request = { text, options, parserOptions: setup.parserOptions ?? {}, languageOptions: setup.languageOptions };
  const rule = flags.peer ? undefined : ownRule(name);
  const theirs = lintWithPeer(name, project, request)?.messages.map(message => describeReport(text, message));
  const show = (label: string, report: string): string =>
    `${label} ${report.replace(/$/m, () => `  in: ${text.split('\n')[parseInt(report) - 1]?.trim()}`)}`;
  if (!rule) return theirs?.map(report => show('peer', report)) ?? ['the peer refuses these options'];
  const parserOptions = { ...request.parserOptions, engine: flags.engine };
  const lint = (source: string) =>
    lintText({ ...request, text: source, file: project.file, rule, parserOptions }).messages;
  const messages = lint(text);
  const ours = messages.map(message => describeReport(text, message));
  const edits = [text, ...variantsOf(project.file, text, messages)].map(before => ({
    before,
    after: editedTexts(before, before === text ? messages : lint(before)),
  }));
  return [
    ...ours.filter(report => !theirs?.includes(report)).map(report => show('ours', report)),
    ...(theirs ?? []).filter(report => !ours.includes(report)).map(report => show('peer', report)),
    ...faultsOfEdits(project, edits).slice(0, 5),
  ];
}

function probe(file: string): void {
  const snippets = [...fs.readFileSync(file, 'utf8').matchAll(/^--- (\S+)(.*)\n([^]*?)(?=^--- |$(?![^]))/gm)];
  snippets.forEach(([, name = '', json = '', text = ''], index) => {
    const setup = JSON.parse(json.trim() || '{}') as Partial<RuleCase> & { each?: unknown[][] };
    for (const options of setup.each ?? [setup.options ?? []]) {
      let lines: string[];
      try {
        lines = findings(name, text, setup, options);
      } catch (error) {
        lines = [
          String((error as Error).stack)
            .split('\n')
            .slice(0, 6)
            .join('\n'),
        ];
      }
      if (lines.length > 0) console.log(`--- #${index + 1} ${name} ${JSON.stringify(options)}\n${lines.join('\n')}`);
    }
  });
  console.log(`${snippets.length} snippets.`);
}

process.on('exit', setUpFolder());
positionals.forEach(flags.facts ? printFacts : probe);
