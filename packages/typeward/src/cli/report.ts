import path from 'node:path';
import type * as eslint from 'eslint';
import type { ESLint } from 'eslint';
import { shortPath } from './file-paths';
import type { LintedGroup } from './lint-group';
import { usesOwnRule } from './own-rules';
import { applySuppressions, suppressionsIn } from './suppressions';
import { UsageError } from './usage';

export type Format = (
  groups: readonly LintedGroup[],
  ...rest: Parameters<ESLint.Formatter['format']>
) => Promise<string>;

export interface ReportSettings {
  readonly library: typeof eslint;
  readonly format: Format;
  readonly isQuiet: boolean;
  readonly maxWarnings: number;
  readonly passesUnpruned: boolean;
}

const say = (line: string): void => void process.stderr.write(`typeward: ${line}\n`);

export async function loadFormat({ ESLint }: typeof eslint, name = 'stylish'): Promise<Format> {
  const loader = new ESLint({ overrideConfigFile: true });
  const formatter = await loader.loadFormatter(name).catch(() => {
    throw new UsageError(
      `--format ${JSON.stringify(name)} cannot be loaded. Use stylish, json or html, or install that formatter.`,
    );
  });
  return async (groups, ...rest) => {
    // Only the instance that linted a file knows its rules.
    loader.getRulesMetaForResults = () =>
      Object.fromEntries(groups.flatMap(group => Object.entries(group.eslint.getRulesMetaForResults(group.results))));
    return formatter.format(...rest);
  };
}

/** Prints the results, and gives the exit code. */
export async function report(groups: readonly LintedGroup[], settings: ReportSettings): Promise<number> {
  const { library, format, isQuiet, maxWarnings, passesUnpruned } = settings;
  const { results, unpruned } = await withoutSuppressed(groups);
  const count = (key: 'errorCount' | 'warningCount'): number => results.reduce((sum, result) => sum + result[key], 0);
  const foundWarnings = count('warningCount');
  const isOverLimit = maxWarnings >= 0 && foundWarnings > maxWarnings;
  const text = await format(
    groups,
    isQuiet ? library.ESLint.getErrorResults(results) : results,
    isOverLimit ? { maxWarningsExceeded: { foundWarnings, maxWarnings } } : {},
  );
  if (text) process.stdout.write(`${text}\n`);

  for (const group of groups) await sayWhatWasNotChecked(group);
  if (isOverLimit) say(`${foundWarnings} warnings are more than --max-warnings ${maxWarnings} allows.`);
  if (unpruned.length === 0 || passesUnpruned) return count('errorCount') > 0 || isOverLimit ? 1 : 0;
  say(
    `${unpruned.join(', ')} holds suppressions that no longer occur. Run \`eslint --prune-suppressions\` beside it, ` +
      'or pass --pass-on-unpruned-suppressions.',
  );
  return 2;
}

async function withoutSuppressed(
  groups: readonly LintedGroup[],
): Promise<{ results: ESLint.LintResult[]; unpruned: string[] }> {
  const kept: ESLint.LintResult[][] = [];
  const unpruned = new Set<string>();
  for (const group of groups) {
    let { results } = group;
    const nested =
      group.config !== undefined && !shortPath(group.config).startsWith('../') ? [path.dirname(group.config)] : [];
    for (const folder of new Set([process.cwd(), ...nested])) {
      const applied = await applySuppressions(folder, results);
      ({ results } = applied);
      // A preset lacks rules that the suppressions were written for.
      if (applied.hasUnused && group.config !== undefined) unpruned.add(shortPath(suppressionsIn(folder)));
    }
    kept.push(results);
  }
  return { results: kept.flat(), unpruned: [...unpruned] };
}

async function sayWhatWasNotChecked({ config, eslint, results, skipped }: LintedGroup): Promise<void> {
  if (skipped.length > 0) {
    const more = skipped.length > 3 ? ` and ${skipped.length - 3} more` : '';
    say(`Skipped ${skipped.slice(0, 3).join(', ')}${more}: no config applies there.`);
  }
  const files = results.map(({ filePath }) => filePath);
  if (config === undefined || files.length === 0 || (await usesOwnRule(eslint, files))) return;
  say(
    `warning: ${shortPath(config)} turns on none of Typeward's rules for these files. ` +
      'Add `typeward.configs.recommended` to it, or run `typeward --preset recommended`.',
  );
}
