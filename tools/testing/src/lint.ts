import type { Linter } from 'eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import { Linter as OldestLinter } from 'eslint-9';
import { builtinRules as oldestRules } from 'eslint-9/use-at-your-own-risk';
import { BATCH_LIMITS } from '../../../packages/parser-services/src/engines/native/batching/batch';
import { type Linted, type LintRequest, lintWithRule } from '../../../packages/rule-tester/src/lint';

// A warm-up is then broken off at every question, which shows any state that it leaves half changed.
Object.assign(BATCH_LIMITS, { fewestJobs: 1, fewestForTwoLanes: 2, mostAttempts: 200 });

export const ENGINES = ['classic', 'native'] as const;

/** Runs one rule in the real ESLint: the newest, or the oldest that we support. */
export function lintText(request: LintRequest & { readonly onOldestEslint?: boolean }): Linted {
  if (!request.onOldestEslint) return lintWithRule(request);
  const linted = withOldestCoreRules(() => lintWithRule(request, OldestLinter as unknown as typeof Linter));
  return { messages: linted.messages, output: () => withOldestCoreRules(() => linted.output()) };
}

/** A rule that builds on a core rule gets it from the one ESLint that the workspace resolves. */
function withOldestCoreRules<Result>(step: () => Result): Result {
  // eslint-disable-next-line typeward/no-deprecated -- ESLint has no other way to its core rules.
  Object.defineProperty(builtinRules, 'get', { value: (name: string) => oldestRules.get(name), configurable: true });
  try {
    return step();
  } finally {
    // eslint-disable-next-line typeward/no-deprecated -- ESLint has no other way to its core rules.
    Reflect.deleteProperty(builtinRules, 'get');
  }
}
