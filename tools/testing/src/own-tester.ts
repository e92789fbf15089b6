import { describe, expect, it } from 'vitest';
import { type MarkedCase, RuleTester, type ValidCase } from '@typeward/rule-tester';
import { caseProject } from '../../../packages/rule-tester/src/case-project';
import { editedTexts, type Linted, type LintRequest } from '../../../packages/rule-tester/src/lint';
import type { CaseResult } from '../../../packages/rule-tester/src/rule-tester';
import { type Edited, faultsOfEdits } from './edits';
import { ENGINES, lintText } from './lint';
import { listedDifferences } from './listed-differences';
import { disagreements, lintWithPeer, verdictOf } from './peer';
import { variantsOf } from './variants';

export interface RuleTraits {
  /** No fix or suggestion may then change the emitted JavaScript. */
  readonly editsOnlyTypes?: boolean;
}

export interface Differing {
  /** Where typescript-eslint reports or fixes otherwise: the headings of the entries in docs/differences.md. */
  readonly differs?: string | readonly string[] | undefined;
}

export type RuleCase = MarkedCase & Differing;

Object.assign(RuleTester, { describe, it });

/** The published tester, which here also holds a case to the peer, and tries its edits in variants of the text. */
export class OwnRuleTester extends RuleTester {
  readonly #traits: RuleTraits;

  constructor(traits: RuleTraits) {
    super({ engines: ENGINES });
    this.#traits = traits;
  }

  /** @param title Starts with the rule's name. */
  override test(
    title: string,
    rule: object,
    testCase: ValidCase & Differing,
    check: (result: CaseResult) => void,
  ): void {
    super.test(title.replace(/[^\w-].*/, ''), rule, testCase, check);
  }

  /** Each version of ESLint takes one engine, which covers both at no further cost. */
  protected override lint(request: LintRequest): Linted {
    return lintText({ ...request, onOldestEslint: request.parserOptions.engine === 'classic' });
  }

  protected override checkEdits(results: readonly CaseResult[], testCase: ValidCase & Differing, name: string): void {
    const [classic, { request, linted }] = results as [CaseResult, CaseResult];
    expect(verdictOf(linted), 'the engines must agree').toEqual(verdictOf(classic.linted));
    const editsOf = (before: string, result: Linted): Edited => ({
      before,
      after: [result.output(), ...editedTexts(before, result.messages)],
    });
    const variants = variantsOf(request.file, request.text, linted.messages);
    const edits = [
      ...results.map(result => editsOf(request.text, result.linted)),
      ...variants.map(text => editsOf(text, this.lint({ ...request, text }))),
    ];
    const faults = [
      ...faultsOfEdits(caseProject(testCase), edits, this.#traits.editsOnlyTypes).slice(0, 3),
      ...faultsAgainstPeer(name, testCase, linted),
    ];
    if (faults.length > 0) expect.fail([...new Set(faults)].join('\n\n'));
  }
}

function faultsAgainstPeer(name: string, testCase: ValidCase & Differing, ours: Linted): string[] {
  const { code: text, options, parserOptions = {}, languageOptions } = testCase;
  const theirs = lintWithPeer(name, caseProject(testCase), { text, options, parserOptions, languageOptions });
  if (!theirs) return [];
  const found = disagreements(text, verdictOf(ours), verdictOf(theirs));
  const entries = [testCase.differs ?? []].flat();
  if (entries.length === 0)
    return found.length > 0 ? [`The peer disagrees, and the case has no \`differs\`:\n${found.join('\n')}`] : [];
  if (found.length === 0) return ['The peer agrees, so the case must not have `differs`.'];
  const listed = listedDifferences(name);
  return entries
    .filter(entry => !listed.includes(entry))
    .map(entry => `docs/rules/${name}.md has no difference "${entry}".`);
}
