import fs from 'node:fs';
import path from 'node:path';
import { Linter, type Rule } from 'eslint';

/** The options of each rule, by its name. */
export type RuleOptions = Readonly<Record<string, readonly unknown[]>>;

/** A report without its text, since each linter words its own. */
export interface Finding {
  readonly rule: string;
  /** Relative to the folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly messageId: string;
  readonly fix?: Rule.Fix | undefined;
  readonly suggestions: readonly Rule.Fix[];
}

export type Findings = readonly Finding[];

interface Setup {
  readonly rules: Readonly<Record<string, Rule.RuleModule>>;
  readonly options: RuleOptions;
  readonly languageOptions: Linter.LanguageOptions;
  /** Whether to run every pass of `--fix` too, for `outputs`. */
  readonly fixesAll?: boolean;
}

/** Without a byte order mark, which the ranges of fixes do not count. */
export function readSource(folder: string, file: string): string {
  return fs.readFileSync(path.join(folder, file), 'utf8').replace(/^\uFEFF/, '');
}

export function lintFolder(folder: string, setup: Setup): { findings: Findings; outputs: Map<string, string> } {
  const linter = new Linter({ cwd: folder });
  const config: Linter.Config = {
    files: ['**/*.{ts,tsx,mts,cts}'],
    linterOptions: { reportUnusedDisableDirectives: false },
    languageOptions: setup.languageOptions,
    plugins: { compared: { rules: setup.rules } },
    rules: Object.fromEntries(
      Object.entries(setup.options).map(([name, list]) => [`compared/${name}`, ['error', ...list]]),
    ),
  };
  const how = (file: string) => ({ filename: path.join(folder, file), allowInlineConfig: false });
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(file => /\.(?:[cm]?ts|tsx)$/.test(file) && !file.includes('node_modules'))
    .sort();
  const findings = files.flatMap(file =>
    linter
      .verify(readSource(folder, file), config, how(file))
      .map(({ ruleId, line, column, messageId, message, fix, suggestions = [] }): Finding => ({
        ...{ file, line, column, fix },
        rule: ruleId?.replace('compared/', '') ?? 'parser',
        messageId: messageId ?? (ruleId ? 'unnamed' : message),
        suggestions: suggestions.map(offer => offer.fix),
      })),
  );
  const fixable = new Set(setup.fixesAll ? findings.flatMap(({ file, fix }) => (fix ? file : [])) : []);
  const outputs = Array.from(
    fixable,
    file => [file, linter.verifyAndFix(readSource(folder, file), config, how(file)).output] as const,
  );
  return { findings, outputs: new Map(outputs) };
}
