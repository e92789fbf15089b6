import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import plugin from '@typeward/eslint-plugin';
import { cacheFolderFor } from '@typeward/parser-services';
import type * as eslint from 'eslint';
import type { ESLint, Linter } from 'eslint';
import { ComponentWatch } from './components';
import { blameConfig, configsBelow } from './config-files';
import { gitIgnoredFiles } from './eslint-setup';
import { isWithin, shortPath } from './file-paths';
import type { Group } from './groups';
import { withoutUnknownRules } from './presets';
import { suppressionsIn, withSuppressedReports } from './suppressions';

export interface LintSettings {
  readonly library: typeof eslint;
  /** For a group without a config. */
  readonly preset: readonly Linter.Config[];
  /** They follow every config. */
  readonly overrides: readonly Linter.Config[];
  /** The config was named, and is not to be looked for. */
  readonly isConfigNamed: boolean;
  readonly fix: NonNullable<ESLint.Options['fix']>;
  readonly cache: boolean;
  /** Another group may have the files that a path lacks. */
  readonly isOneOfMany: boolean;
}

export interface LintedGroup {
  readonly config: string | undefined;
  readonly eslint: ESLint;
  readonly results: ESLint.LintResult[];
  /** Files that were named, but that no config is for. */
  readonly skipped: string[];
}

export async function lintGroup(group: Group, settings: LintSettings): Promise<LintedGroup> {
  const { config } = group;
  const { library, isConfigNamed } = settings;
  // ESLint 9 looks for a config from its working directory alone.
  const isOutOfSight = config !== undefined && !isConfigNamed && !isWithin(path.dirname(config), '.');
  const cwd = isOutOfSight && parseInt(library.ESLint.version) < 10 ? path.dirname(config) : process.cwd();
  const components = new ComponentWatch();
  const eslint = createEslint(group, { ...settings, overrides: [...settings.overrides, components.config] }, cwd);
  const paths = group.paths.map(entry => (cwd === process.cwd() ? entry : path.resolve(entry)));
  const all = await eslint.lintFiles(paths).catch(async (error: unknown) => {
    if (isExplained(error)) await components.tellOfSkipped(eslint, config);
    if (config === undefined || isExplained(error)) throw error;
    const others = isConfigNamed ? [] : group.paths.flatMap(configsBelow);
    throw await blameConfig(library, [...new Set([config, ...others])], error);
  });
  await components.tellOfSkipped(eslint, config);

  // ESLint's warning would fail `--max-warnings 0`, and speaks of flags that this command lacks.
  const noteOf = ({ messages: [first] }: ESLint.LintResult): string | undefined =>
    first?.ruleId === null && first.message.startsWith('File ignored') ? first.message : undefined;
  const results = all.filter(result => noteOf(result) === undefined).map(withSuppressedReports);
  const skipped = all.filter(result => /no matching config|outside of base path/.test(noteOf(result) ?? ''));
  return {
    config,
    eslint,
    results: config === undefined ? results.map(withoutUnknownRules) : results,
    skipped: skipped.map(({ filePath }) => shortPath(filePath)),
  };
}

function isExplained(error: unknown): boolean {
  const { name, messageTemplate = '' } = (error ?? {}) as { name?: string; messageTemplate?: string };
  return name === 'TypewardError' || ['file-not-found', 'all-matched-files-ignored'].includes(messageTemplate);
}

function createEslint({ config, leftOut = [] }: Group, settings: LintSettings, cwd: string): ESLint {
  const { library, preset, overrides, isConfigNamed, fix, isOneOfMany } = settings;
  const cacheFolder = cacheFolderFor(process.cwd());
  const cache = settings.cache && isWritable(cacheFolder);
  const isLeftOut = (file: string): boolean => leftOut.some(folder => isWithin(folder, file));
  const options: ESLint.Options = {
    cwd,
    overrideConfigFile: config === undefined ? true : isConfigNamed ? config : null,
    overrideConfig: [
      gitIgnoredFiles(process.cwd()),
      ...(leftOut.length > 0 ? [{ ignores: [isLeftOut as unknown as string] }] : []),
      ...(config === undefined ? preset : []),
      ...(cache ? plugin.configs.cache : []),
      ...overrides,
    ],
    errorOnUnmatchedPattern: !isOneOfMany,
    fix,
    cache,
    cacheStrategy: 'content',
    // With the cache off, ESLint deletes the file that this names.
    cacheLocation: path.join(cacheFolder, cache ? resultsName(config) : 'no-results.json'),
  };
  try {
    if (fix && fs.existsSync(suppressionsIn(cwd))) return new library.ESLint({ ...options, applySuppressions: true });
  } catch {
    // An ESLint without this option fixes suppressed reports too.
  }
  return new library.ESLint(options);
}

/** The projects of a monorepo share a cache folder, and may be linted at the same time. */
function resultsName(config = ''): string {
  return `results-${createHash('sha256').update(`${process.cwd()}\0${config}`).digest('hex').slice(0, 16)}.json`;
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
