import path from 'node:path';
import { type Conversion, convertRules, type Outcome } from './convert-rules';
import { configText, packagesFor } from './output/config-text';
import { summaryLines } from './output/summary';
import { findConfigFile } from './tslint/config-file';
import { loadTslintConfig } from './tslint/load-config';

export interface Migration {
  /** Where the TSLint config is, and where the ESLint config belongs. */
  readonly directory: string;
  /** The text of `eslint.config.mjs`. */
  readonly config: string;
  /** One for each rule that was on, or two if it fared differently in `rules` and `jsRules`. */
  readonly outcomes: readonly Outcome[];
  readonly summary: readonly string[];
  /** The packages that the config imports. */
  readonly packages: readonly string[];
  /** The ESLint rules that a TSLint rule became for a file. */
  targetsOf(rule: string, file: string): readonly string[];
  /** What `linterOptions.exclude` became: patterns that are relative to `directory`. */
  readonly ignores: readonly string[];
}

/**
 * Turns a TSLint config into an ESLint flat config. It writes nothing.
 *
 * @param source A TSLint config, or a folder that has one.
 */
export function migrate(source: string): Migration {
  const file = findConfigFile(path.resolve(source));
  const directory = path.dirname(file);
  const { rules, jsRules, exclude, otherSettings } = loadTslintConfig(file);
  // At the start of a pattern, ESLint takes `!` for a negation and `#` for a comment.
  const ignores = exclude
    .map(glob => path.relative(directory, glob).replaceAll(path.sep, '/').replace(/^[!#]/, '\\$&'))
    .filter(Boolean);
  const parts = { typescript: convertRules(rules), javascript: convertRules(jsRules), ignores };
  const both = [...parts.typescript.outcomes, ...parts.javascript.outcomes];
  const outcomes = [...new Map(both.map(outcome => [JSON.stringify(outcome), outcome])).values()];
  const packages = packagesFor(parts);
  const conversionFor = (name: string): Conversion => (/\.[cm]?jsx?$/.test(name) ? parts.javascript : parts.typescript);
  return {
    directory,
    config: configText(parts),
    outcomes,
    summary: summaryLines(outcomes, otherSettings, packages),
    packages,
    targetsOf: (rule, name) => conversionFor(name).outcomes.find(outcome => outcome.rule === rule)?.targets ?? [],
    ignores,
  };
}
