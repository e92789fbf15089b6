import { expect } from 'vitest';
import type { CaseProject } from './case-project';
import { editedTexts, faultsOfEdits } from './edits';
import { ENGINES, type Linted, type LintRequest, lintText } from './lint';
import { disagreements, lintWithPeer, verdictOf } from './peer';
import { listedDifferences } from './listed-differences';
import { variantsOf } from './variants';

export interface RuleTraits {
  /** No fix or suggestion may then change the emitted JavaScript. */
  readonly editsOnlyTypes?: boolean;
}

export interface CaseRun extends RuleTraits, Omit<LintRequest, 'file' | 'onOldestEslint'> {
  /** The rule's, by which the peer's is found. */
  readonly name: string;
  readonly project: CaseProject;
  readonly differs: string | readonly string[] | undefined;
}

/**
 * Lints a case on each engine and hands the result to `check`. Then it holds the case to what every rule must do: agree
 * with the peer, and edit soundly, also in variants of the text.
 */
export function runCase(run: CaseRun, check: (linted: Linted, where: string) => void): void {
  const { project, text, rule, options, languageOptions } = run;
  const lint = (engine: string, source: string): Linted => {
    const parserOptions = { ...run.parserOptions, engine };
    // Each version of ESLint takes one engine, which covers both at no further cost.
    const onOldestEslint = engine === 'classic';
    const linted = lintText({
      file: project.file,
      text: source,
      rule,
      options,
      languageOptions,
      parserOptions,
      onOldestEslint,
    });
    const output = linted.output();
    return { messages: linted.messages, output: () => output };
  };
  const results = ENGINES.map(engine => {
    const linted = lint(engine, text);
    check(linted, engine === 'classic' ? 'classic, on the oldest ESLint' : engine);
    return linted;
  });
  const [classic, native] = results as [Linted, Linted];
  expect(verdictOf(native), 'the engines must agree').toEqual(verdictOf(classic));

  const editsOf = (before: string, linted: Linted) => ({
    before,
    after: [linted.output(), ...editedTexts(before, linted.messages)],
  });
  const variants = variantsOf(project.file, text, native.messages);
  const edits = [
    ...results.map(linted => editsOf(text, linted)),
    ...variants.map(variant => editsOf(variant, lint('native', variant))),
  ];
  const faults = [...faultsOfEdits(project, edits, run.editsOnlyTypes).slice(0, 3), ...faultsAgainstPeer(run, native)];
  if (faults.length > 0) expect.fail([...new Set(faults)].join('\n\n'));
}

function faultsAgainstPeer(run: CaseRun, ours: Linted): string[] {
  const { name, project, text, options, parserOptions, languageOptions } = run;
  const theirs = lintWithPeer(name, project, { text, options, parserOptions, languageOptions });
  if (!theirs) return [];
  const found = disagreements(text, verdictOf(ours), verdictOf(theirs));
  const entries = [run.differs ?? []].flat();
  if (entries.length === 0)
    return found.length > 0 ? [`The peer disagrees, and the case has no \`differs\`:\n${found.join('\n')}`] : [];
  if (found.length === 0) return ['The peer agrees, so the case must not have `differs`.'];
  const listed = listedDifferences(name);
  return entries
    .filter(entry => !listed.includes(entry))
    .map(entry => `docs/rules/${name}.md has no difference "${entry}".`);
}
