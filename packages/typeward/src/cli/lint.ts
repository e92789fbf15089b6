import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import plugin from '@typeward/eslint-plugin';
import { cacheFolderFor } from '@typeward/parser-services';
import type { ESLint, Linter } from 'eslint';
import { findProjectConfig, gitIgnoredFiles, loadEslint } from './eslint-setup';
import { progressLine } from './progress';
import { readEngine, readFlags, UsageError } from './usage';

const FLAGS = {
  strict: { type: 'boolean' },
  fix: { type: 'boolean' },
  format: { type: 'string', short: 'f' },
  'max-warnings': { type: 'string' },
  engine: { type: 'string' },
  cache: { type: 'boolean' },
  'no-cache': { type: 'boolean' },
} as const;

export async function lint(args: string[]): Promise<number> {
  const { values: flags, positionals } = readFlags(args, FLAGS);
  const maxWarnings = readLimit(flags['max-warnings']);
  const parserOptions = readEngine(flags.engine);
  const paths = positionals.length > 0 ? positionals : ['.'];
  const library = loadEslint();
  const projectConfig = await findProjectConfig(library, paths);
  if (projectConfig && flags.strict) {
    throw new UsageError(
      `--strict is for projects without an ESLint config. Put typeward.configs.strict in ${projectConfig}.`,
    );
  }

  const progress = progressLine();
  const cacheFolder = cacheFolderFor(process.cwd());
  const cache = !flags['no-cache'] && isWritable(cacheFolder);
  const overrideConfig: Linter.Config[] = [
    gitIgnoredFiles(process.cwd()),
    ...(projectConfig ? [] : withoutProjectConfig(flags.strict ? plugin.configs.strict : plugin.configs.recommended)),
    ...(cache ? plugin.configs.cache : []),
    { languageOptions: { parserOptions } },
    progress.config,
  ];
  const eslint = new library.ESLint({
    overrideConfigFile: projectConfig ? null : true,
    overrideConfig,
    fix: flags.fix ?? false,
    cache,
    cacheStrategy: 'content',
    // With the cache off, ESLint deletes the file that this names.
    cacheLocation: path.join(cacheFolder, cache ? resultsName() : 'no-results.json'),
  });
  const formatter = await loadFormatter(eslint, flags.format);
  const linted = await lintPaths(eslint, paths).finally(progress.clear);
  const results = projectConfig ? linted : linted.map(withoutUnknownRules);
  if (flags.fix) await library.ESLint.outputFixes(results);

  const count = (key: 'errorCount' | 'warningCount'): number => results.reduce((sum, result) => sum + result[key], 0);
  const foundWarnings = count('warningCount');
  const isOverLimit = maxWarnings >= 0 && foundWarnings > maxWarnings;
  const report = await formatter.format(
    results,
    isOverLimit ? { maxWarningsExceeded: { foundWarnings, maxWarnings } } : {},
  );
  if (report) process.stdout.write(`${report}\n`);
  if (isOverLimit)
    process.stderr.write(`typeward: ${foundWarnings} warnings are more than --max-warnings ${maxWarnings} allows.\n`);
  return count('errorCount') > 0 || isOverLimit ? 1 : 0;
}

/** Disable comments may be meant for another linter's config, and `--fix` would remove those that seem unused. */
function withoutProjectConfig(preset: Linter.Config): Linter.Config[] {
  return [preset, { linterOptions: { reportUnusedDisableDirectives: 'off' } }];
}

/** Nor is it a fault, without a config, that a comment names a rule of some other plugin. */
function withoutUnknownRules(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.filter(
    ({ ruleId, message }) => !ruleId || ruleId.startsWith('typeward/') || !message.startsWith('Definition for rule '),
  );
  return Object.assign(result, {
    messages,
    errorCount: result.errorCount - (result.messages.length - messages.length),
  });
}

/** The projects of a monorepo share a cache folder, and may be linted at the same time. */
function resultsName(): string {
  return `results-${createHash('sha256').update(process.cwd()).digest('hex').slice(0, 16)}.json`;
}

function readLimit(value = '-1'): number {
  if (/^(?:-1|\d+)$/.test(value)) return Number(value);
  throw new UsageError(`--max-warnings is ${JSON.stringify(value)}. Give a whole number, such as 0.`);
}

function isWritable(folder: string): boolean {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

async function loadFormatter(eslint: ESLint, name = 'stylish'): Promise<ESLint.Formatter> {
  try {
    return await eslint.loadFormatter(name);
  } catch {
    throw new UsageError(
      `--format ${JSON.stringify(name)} cannot be loaded. Use stylish, json or html, or install that formatter.`,
    );
  }
}

async function lintPaths(eslint: ESLint, paths: string[]): Promise<ESLint.LintResult[]> {
  try {
    return await eslint.lintFiles(paths);
  } catch (error) {
    const { messageTemplate, messageData } = error as { messageTemplate?: string; messageData?: { pattern?: string } };
    const pattern = JSON.stringify(messageData?.pattern);
    if (messageTemplate === 'file-not-found')
      throw new UsageError(`No file to lint matches ${pattern}. Check the path.`);
    if (messageTemplate !== 'all-matched-files-ignored') throw error;
    throw new UsageError(
      `No file to lint matches ${pattern}: all are ignored, or are neither TypeScript nor JavaScript.`,
    );
  }
}
