import path from 'node:path';
import parser from '@typeward/parser';
import { type ESLint, Linter } from 'eslint';
import { BATCH_LIMITS } from '../../../packages/parser-services/src/engines/native/batching/batch';

// A rule that works in batches is then broken off at every question, which shows any state that it leaves half changed.
Object.assign(BATCH_LIMITS, { fewestJobs: 1, fewestForTwoLanes: 2, mostAttempts: 200 });

export const ENGINES = ['classic', 'native'] as const;

export interface LintRequest {
  /** An absolute path. The file need not exist. */
  readonly file: string;
  readonly text: string;
  readonly rule: object;
  readonly options?: readonly unknown[] | undefined;
  readonly parserOptions: Readonly<Record<string, unknown>>;
}

/** Runs one rule in the real ESLint. `output` is the text after every pass of `--fix`. */
export function lintText({ file, text, rule, options = [], parserOptions }: LintRequest): {
  messages: Linter.LintMessage[];
  output(): string;
} {
  const linter = new Linter({ cwd: path.parse(file).root });
  const config: Linter.Config = {
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    languageOptions: { parser, parserOptions },
    plugins: { test: { rules: { rule } } as ESLint.Plugin },
    rules: { 'test/rule': ['error', ...options] },
  };
  const messages = linter.verify(text, config, file);
  const failure = messages.find(({ ruleId }) => ruleId === null);
  if (failure) throw new Error(`${file}:${failure.line}: ${failure.message}`);
  return {
    messages,
    output: () => (messages.some(({ fix }) => fix) ? linter.verifyAndFix(text, config, file).output : text),
  };
}
