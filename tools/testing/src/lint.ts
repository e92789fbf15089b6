import path from 'node:path';
import ownParser from '@typeward/parser';
import { type ESLint, Linter } from 'eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import { Linter as OldestLinter } from 'eslint-9';
import { builtinRules as oldestRules } from 'eslint-9/use-at-your-own-risk';
import { BATCH_LIMITS } from '../../../packages/parser-services/src/engines/native/batching/batch';

// A warm-up is then broken off at every question, which shows any state that it leaves half changed.
Object.assign(BATCH_LIMITS, { fewestJobs: 1, fewestForTwoLanes: 2, mostAttempts: 200 });

export const ENGINES = ['classic', 'native'] as const;

export interface LintRequest {
  /** An absolute path. The file need not exist. */
  readonly file: string;
  readonly text: string;
  readonly rule: object;
  readonly options?: readonly unknown[] | undefined;
  readonly parserOptions: Readonly<Record<string, unknown>>;
  /** Any others, such as `globals`, `sourceType` or another `parser`. */
  readonly languageOptions?: Readonly<Record<string, unknown>> | undefined;
  /** The oldest ESLint that we support, in place of the newest. */
  readonly onOldestEslint?: boolean;
}

export interface Linted {
  readonly messages: Linter.LintMessage[];
  /** The text after every pass of `--fix`. */
  output(): string;
}

/** Runs one rule in the real ESLint. */
export function lintText(request: LintRequest): Linted {
  const { file, text, rule, options = [], parserOptions, onOldestEslint = false } = request;
  const linter = new (onOldestEslint ? (OldestLinter as unknown as typeof Linter) : Linter)({
    cwd: path.parse(file).root,
  });
  const config: Linter.Config = {
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    languageOptions: { parser: ownParser, ...request.languageOptions, parserOptions },
    plugins: { test: { rules: { rule } } as ESLint.Plugin },
    rules: { 'test/rule': ['error', ...options] },
  };
  const run = onOldestEslint ? withOldestCoreRules : <Result>(step: () => Result): Result => step();
  const messages = run(() => linter.verify(text, config, file));
  const failure = messages.find(({ ruleId }) => ruleId === null);
  if (failure) throw new Error(`${file}:${failure.line}: ${failure.message}`);
  return {
    messages,
    output: () => (messages.some(({ fix }) => fix) ? run(() => linter.verifyAndFix(text, config, file).output) : text),
  };
}

/** A rule that builds on a core rule gets it from the one ESLint that the workspace resolves. */
function withOldestCoreRules<Result>(step: () => Result): Result {
  Object.defineProperty(builtinRules, 'get', { value: (name: string) => oldestRules.get(name), configurable: true });
  try {
    return step();
  } finally {
    Reflect.deleteProperty(builtinRules, 'get');
  }
}
