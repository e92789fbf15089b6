import path from 'node:path';
import type { ESLint } from 'eslint';

/** What is compared of one run. Messages are left out, since each linter words its own. */
export interface Reports {
  /** `file:line:column rule`, with the rule's name unprefixed. */
  readonly positions: string[];
  /** The text of each file that `--fix` changed. */
  readonly outputs: Record<string, string>;
}

export function toReports(results: readonly ESLint.LintResult[], folder: string): Reports {
  const name = ({ filePath }: ESLint.LintResult): string => path.relative(folder, filePath).replaceAll('\\', '/');
  return {
    positions: results.flatMap(result =>
      result.messages.map(({ line, column, ruleId, message }) => {
        return `${name(result)}:${line}:${column} ${ruleId?.replace(/.*\//, '') ?? message}`;
      }),
    ),
    outputs: Object.fromEntries(results.flatMap(result => (result.output ? [[name(result), result.output]] : []))),
  };
}

/** The entries of the first list that the second lacks, counting repeats. */
export function missingFrom(first: readonly string[], second: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const entry of second) left.set(entry, (left.get(entry) ?? 0) + 1);
  return first.filter(entry => {
    const count = left.get(entry) ?? 0;
    left.set(entry, count - 1);
    return count <= 0;
  });
}
