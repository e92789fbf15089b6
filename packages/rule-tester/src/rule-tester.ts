import { type EngineName, installedEngines } from '@typeward/parser-services';
import { assertStillCompiles } from './build-check';
import { type CaseBase, fileOf } from './case-project';
import { assertAsInEslint, type EslintCases, type InvalidCase, type ValidCase } from './eslint-cases';
import { type Linted, type LintRequest, lintWithRule } from './lint';
import { assertAsMarked, type MarkedCase, withoutMarkers } from './marked-cases';

/** What every case starts from. A case's own `files`, options and settings are added to these. */
export interface TesterConfig extends Omit<CaseBase, 'only' | 'options' | 'skip'> {
  /** Every engine that is installed, by default. */
  readonly engines?: readonly EngineName[];
}

type Register = (title: string, body: () => void) => unknown;
type RegisterTest = Register & { readonly only?: Register; readonly skip?: Register };

/** One case, on one engine. */
export interface CaseResult {
  readonly request: LintRequest;
  readonly linted: Linted;
}

const runNow: RegisterTest = (_title, body) => body();

/**
 * Tests a rule on each installed engine, and fails a fix or suggestion that breaks the build.
 *
 * @example
 * new RuleTester().run('no-dates', rule, { valid: ['`${1}`'], invalid: [{ code: '`${new Date()}`', errors: 1 }] });
 */
export class RuleTester {
  /** Those of the test runner, unless they are globals. With neither, the cases run at once. */
  static describe: Register | undefined;
  static it: RegisterTest | undefined;
  static itOnly: Register | undefined;
  /** Not needed, and accepted so that a set-up file for typescript-eslint's RuleTester keeps working. */
  static afterAll: unknown;

  readonly #config: TesterConfig;

  constructor(config: TesterConfig = {}) {
    this.#config = config;
  }

  static only<Case extends ValidCase>(testCase: Case | string): ValidCase & Partial<Case> {
    return { ...(typeof testCase === 'string' ? { code: testCase } : testCase), only: true } as ValidCase &
      Partial<Case>;
  }

  /** @param cases A list of marked cases, or `valid` and `invalid` as for ESLint's RuleTester. */
  run(name: string, rule: object, cases: EslintCases | readonly MarkedCase[]): void {
    const { describe, it } = globalThis as { describe?: Register; it?: RegisterTest };
    const group = RuleTester.describe ?? describe ?? runNow;
    const test = RuleTester.it ?? it ?? runNow;
    const add = (testCase: ValidCase, body: () => void): void => {
      const register = testCase.skip ? test.skip : testCase.only ? (RuleTester.itOnly ?? test.only ?? test) : test;
      register?.(testCase.name ?? testCase.code, body);
    };
    group(name, () => {
      if (!('valid' in cases)) {
        for (const marked of cases) add(marked, () => this.#testMarked(name, rule, marked));
        return;
      }
      for (const [kind, list] of [
        ['valid', cases.valid],
        ['invalid', cases.invalid],
      ] as const) {
        const all = list.map(entry => (typeof entry === 'string' ? { code: entry } : entry));
        if (all.length > 0)
          group(kind, () => all.forEach(entry => add(entry, () => this.#testAsInEslint(name, rule, kind, entry))));
      }
    });
  }

  /** Lints a text on each engine, checks each result, and then the edits. */
  protected test(name: string, rule: object, own: ValidCase, check: (result: CaseResult) => void): void {
    const testCase = merged(this.#config, own);
    const { code: text, options, settings, languageOptions } = testCase;
    const file = fileOf(testCase);
    const engines = this.#config.engines ?? installedEngines(file);
    if (engines.length === 0)
      throw new Error('The option `engines` is empty, so no case would run. Name one, or remove it.');
    const results = engines.map(engine => {
      const request = {
        file,
        text,
        rule,
        options,
        settings,
        languageOptions,
        parserOptions: { ...testCase.parserOptions, engine },
      };
      try {
        const result = { request, linted: this.lint(request) };
        check(result);
        return result;
      } catch (error) {
        (error as Error).message = `On the ${engine} engine: ${(error as Error).message}`;
        throw error;
      }
    });
    this.checkEdits(results, testCase, name);
  }

  protected lint(request: LintRequest): Linted {
    return lintWithRule(request);
  }

  protected checkEdits(results: readonly CaseResult[], _testCase: ValidCase, _name: string): void {
    for (const { request, linted } of results) assertStillCompiles(request, linted);
  }

  #testMarked(name: string, rule: object, marked: MarkedCase): void {
    this.test(name, rule, { ...marked, code: withoutMarkers(marked.code) }, ({ linted }) =>
      assertAsMarked(marked, linted),
    );
  }

  #testAsInEslint(name: string, rule: object, kind: keyof EslintCases, testCase: InvalidCase | ValidCase): void {
    if ('errors' in testCase !== (kind === 'invalid'))
      throw new Error('An invalid case needs `errors`, and a valid one has none.');
    testCase.before?.();
    try {
      this.test(name, rule, testCase, ({ request, linted }) => assertAsInEslint(name, testCase, request, linted));
    } finally {
      testCase.after?.();
    }
  }
}

/** Also gathers `parserOptions` from both of the places where they can stand. */
function merged(config: TesterConfig, testCase: ValidCase): ValidCase {
  const both = <Value>(
    read: (source: CaseBase) => Readonly<Record<string, Value>> | undefined,
  ): Record<string, Value> => ({
    ...read(config),
    ...read(testCase),
  });
  return {
    ...config,
    ...testCase,
    files: both(({ files }) => files),
    compilerOptions: both(({ compilerOptions }) => compilerOptions),
    settings: both(({ settings }) => settings),
    languageOptions: both(({ languageOptions }) => languageOptions),
    parserOptions: both(({ languageOptions, parserOptions }) => ({
      ...(languageOptions?.parserOptions as object | undefined),
      ...parserOptions,
    })),
  };
}
