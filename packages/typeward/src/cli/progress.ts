import path from 'node:path';
import type { Linter, Rule } from 'eslint';

const CLEAR_LINE = '\r\u001b[2K';

/**
 * A line that names the file being linted. Linting blocks the event loop, so a rule has to write it. The rule is in the
 * config with or without a terminal, which lets both share one cache.
 */
export function progressLine(): { readonly config: Linter.Config; clear(): void } {
  const { stderr } = process;
  const isShown = stderr.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';
  const linted = new Set<string>();
  const progress: Rule.RuleModule = {
    meta: { languages: ['*'] } as Rule.RuleMetaData,
    create({ filename }) {
      if (!isShown) return {};
      linted.add(filename);
      const line = `Linting file ${linted.size}: ${path.relative('.', filename).replace(/\p{Cc}/gu, '?')}`;
      stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
      return {};
    },
  };
  return {
    config: { plugins: { 'typeward-cli': { rules: { progress } } }, rules: { 'typeward-cli/progress': 'warn' } },
    clear() {
      if (isShown) stderr.write(CLEAR_LINE);
    },
  };
}
