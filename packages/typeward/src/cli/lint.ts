import type * as eslint from 'eslint';
import { withComponents } from './components';
import { configFor, namedConfig } from './config-files';
import { loadEslint } from './eslint-setup';
import { type Group, groupByConfig } from './groups';
import { type LintedGroup, lintGroup, type LintSettings } from './lint-group';
import { presetConfig, TYPE_CHECK } from './presets';
import { progressLine } from './progress';
import { loadFormat, report } from './report';
import { readEngine, readFlags, UsageError } from './usage';

const FLAGS = {
  preset: { type: 'string' },
  strict: { type: 'boolean' },
  config: { type: 'string', short: 'c' },
  'type-check': { type: 'boolean' },
  fix: { type: 'boolean' },
  quiet: { type: 'boolean' },
  format: { type: 'string', short: 'f' },
  'max-warnings': { type: 'string' },
  'pass-on-unpruned-suppressions': { type: 'boolean' },
  engine: { type: 'string' },
  'run-external-code': { type: 'boolean' },
  cache: { type: 'boolean' },
  'no-cache': { type: 'boolean' },
} as const;

type Flags = ReturnType<typeof readFlags<typeof FLAGS>>['values'];

export async function lint(args: string[]): Promise<number> {
  const { values: flags, positionals } = readFlags(args, FLAGS);
  const maxWarnings = readLimit(flags['max-warnings']);
  const parserOptions = { ...readEngine(flags.engine), ...(flags['run-external-code'] && { runExternalCode: true }) };
  const preset = presetConfig(flags.preset ?? (flags.strict ? 'strict' : 'recommended'));
  const paths = positionals.length > 0 ? positionals : ['.'];
  const library = loadEslint();
  const format = await loadFormat(library, flags.format);
  const groups = await groupsFor(library, paths, flags).catch(explainUnmatched);

  const isQuiet = flags.quiet ?? false;
  const progress = progressLine();
  const settings: LintSettings = {
    library,
    preset: groups.some(({ config }) => config === undefined) ? await withComponents(preset) : preset,
    overrides: [{ languageOptions: { parserOptions } }, progress.config, ...(flags['type-check'] ? [TYPE_CHECK] : [])],
    isConfigNamed: flags.config !== undefined,
    fix: flags.fix === true && (!isQuiet || (({ severity }) => severity === 2)),
    cache: !flags['no-cache'],
    isOneOfMany: groups.length > 1,
  };
  const linted: LintedGroup[] = [];
  try {
    for (const group of groups) linted.push(await lintGroup(group, settings).catch(explainUnmatched));
  } finally {
    progress.clear();
  }
  if (flags.fix) await library.ESLint.outputFixes(linted.flatMap(({ results }) => results));
  const passesUnpruned = flags['pass-on-unpruned-suppressions'] ?? false;
  return report(linted, { library, format, isQuiet, maxWarnings, passesUnpruned });
}

async function groupsFor(library: typeof eslint, paths: string[], flags: Flags): Promise<Group[]> {
  const choices = (['preset', 'strict', 'config'] as const).filter(flag => flags[flag] !== undefined);
  if (choices.length > 1) throw new UsageError(`--${choices.join(' and --')} each choose the rules. Give one of them.`);
  if (flags.preset !== undefined || flags.config !== undefined) return [{ paths, config: namedConfig(flags.config) }];
  if (!flags.strict) return groupByConfig(library, paths);
  const config = ['.', ...paths].map(configFor).find(file => file !== undefined);
  if (config === undefined) return groupByConfig(library, paths);
  throw new UsageError(
    `--strict is for projects without an ESLint config. Put typeward.configs.strict in ${config}, or pass --preset strict.`,
  );
}

function readLimit(value = '-1'): number {
  if (/^(?:-1|\d+)$/.test(value)) return Number(value);
  throw new UsageError(`--max-warnings is ${JSON.stringify(value)}. Give a whole number, such as 0.`);
}

function explainUnmatched(error: unknown): never {
  const { messageTemplate, messageData } = error as { messageTemplate?: string; messageData?: { pattern?: string } };
  const pattern = JSON.stringify(messageData?.pattern);
  if (messageTemplate === 'file-not-found') throw new UsageError(`No file to lint matches ${pattern}. Check the path.`);
  if (messageTemplate !== 'all-matched-files-ignored') throw error;
  throw new UsageError(
    `No file to lint matches ${pattern}: all are ignored, or are neither TypeScript nor JavaScript.`,
  );
}
