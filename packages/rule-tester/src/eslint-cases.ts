import assert from 'node:assert';
import parser from '@typeward/parser';
import { type Rule, RuleTester } from 'eslint';
import type { CaseBase } from './case-project';
import type { Linted, LintRequest } from './lint';

export interface ValidCase extends CaseBase {
  readonly name?: string;
  readonly code: string;
  readonly before?: () => void;
  readonly after?: () => void;
}

export interface InvalidCase extends ValidCase {
  /** As for ESLint's RuleTester. */
  readonly errors: number | readonly (RuleTester.TestCaseError | RegExp | string)[];
  /** The text after one pass of `--fix`, or after each pass. `null` if there is no fix. */
  readonly output?: string | readonly string[] | null;
}

export interface EslintCases {
  readonly valid: readonly (ValidCase | string)[];
  readonly invalid: readonly InvalidCase[];
}

/** Runs its cases at once, and so fits inside a test of any runner. */
class ImmediateTester extends RuleTester {}
const runNow = (_title: string, body: () => void): void => body();
for (const name of ['describe', 'it', 'itOnly']) Object.defineProperty(ImmediateTester, name, { value: runNow });

/** Leaves the assertions to ESLint's own RuleTester, so that they mean what they do there. */
export function assertAsInEslint(
  name: string,
  testCase: InvalidCase | ValidCase,
  request: LintRequest,
  linted: Linted,
): void {
  const { file: filename, text: code, rule, options = [], parserOptions, settings = {} } = request;
  const tester = new ImmediateTester({
    languageOptions: { parser, ...request.languageOptions, parserOptions },
    settings,
  });
  const common = { filename, code, options: [...options] };
  // ESLint 10 reads its caller's source to find a failed case there, and throws on one without any. A built-in has no source.
  const run = (cases: Parameters<RuleTester['run']>[2]): void =>
    [cases].forEach(tester.run.bind(tester, name, rule as Rule.RuleModule));
  if (!('errors' in testCase)) return run({ valid: [common], invalid: [] });
  const { errors, output } = testCase;
  const passes = [output ?? []].flat();
  const invalid = { ...common, errors, ...(output === undefined ? {} : { output: passes[0] ?? null }) };
  run({ valid: [], invalid: [invalid as RuleTester.InvalidTestCase] });
  if (passes.length > 1) assert.strictEqual(linted.output(), passes.at(-1));
}
