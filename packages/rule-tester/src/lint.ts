import path from 'node:path';
import parser from '@typeward/parser';
import { type ESLint, Linter, type Rule } from 'eslint';

export interface LintRequest {
  /** An absolute path. The file need not exist. */
  readonly file: string;
  readonly text: string;
  readonly rule: object;
  readonly options?: readonly unknown[] | undefined;
  readonly parserOptions: Readonly<Record<string, unknown>>;
  /** Any others, such as `globals`, `sourceType` or another `parser`. */
  readonly languageOptions?: Readonly<Record<string, unknown>> | undefined;
  readonly settings?: Readonly<Record<string, unknown>> | undefined;
}

export interface Linted {
  readonly messages: Linter.LintMessage[];
  /** The text after every pass of `--fix`. */
  output(): string;
}

/** Runs one rule in the real ESLint. */
export function lintWithRule(request: LintRequest, LinterClass = Linter): Linted {
  const { file, text, rule, options = [], parserOptions, settings = {} } = request;
  const linter = new LinterClass({ cwd: path.parse(file).root });
  const config: Linter.Config = {
    files: [`**/*${path.extname(file)}`],
    languageOptions: { parser, ...request.languageOptions, parserOptions },
    plugins: { test: { rules: { rule } } as ESLint.Plugin },
    rules: { 'test/rule': ['error', ...options] },
    settings,
  };
  const messages = linter.verify(text, config, file);
  const failure = messages.find(({ ruleId }) => ruleId === null);
  if (failure) throw new Error(`${file}:${failure.line}: ${failure.message}`);
  let output = messages.some(({ fix }) => fix) ? undefined : text;
  return { messages, output: () => (output ??= linter.verifyAndFix(text, config, file).output) };
}

export function applyFix(text: string, { range: [start, end], text: replacement }: Rule.Fix): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** The text after each single fix and each suggestion. */
export function editedTexts(text: string, messages: readonly Linter.LintMessage[]): string[] {
  const fixes = messages.flatMap(({ fix, suggestions = [] }) => [fix, ...suggestions.map(offer => offer.fix)]);
  return fixes.flatMap(fix => (fix ? [applyFix(text, fix)] : []));
}
