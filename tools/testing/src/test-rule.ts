import type { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { caseProject, type CaseSetup } from './case-project';
import { applyFix, editedTexts, expectToStillCompile } from './edits';
import { ENGINES, lintText } from './lint';

export interface RuleCase extends CaseSetup {
  /** The behaviour, as a sentence. */
  readonly name: string;
  /** A comment that holds only `!` marks where each report starts, and one that holds `!id` its message id too. */
  readonly code: string;
  readonly options?: readonly unknown[];
  readonly parserOptions?: Readonly<Record<string, unknown>>;
  /** The text after `--fix`. Without it, there must be no fix. */
  readonly output?: string;
  /** The text after each suggestion of each report, in order. Without it, they only have to compile. */
  readonly suggestions?: readonly string[];
  /** A part of the message of each report, in order. */
  readonly messages?: readonly string[];
}

const MARKER = /\/\*!(\w*)\*\//g;

/** Tests a rule on both engines, which must agree, and checks that each fix and suggestion still compiles. */
export function testRule(title: string, rule: object, cases: readonly RuleCase[]): void {
  describe(title, () => {
    for (const testCase of cases) it(testCase.name, () => runCase(rule, testCase));
  });
}

function runCase(rule: object, testCase: RuleCase): void {
  const project = caseProject(testCase);
  const text = testCase.code.replace(MARKER, '');
  const ids = Array.from(testCase.code.matchAll(MARKER), ([, id]) => id);
  const edited: string[] = [];
  for (const engine of ENGINES) {
    const parserOptions = { ...testCase.parserOptions, engine };
    const result = lintText({ file: project.file, text, rule, options: testCase.options, parserOptions });
    const { messages } = result;
    expect(withMarkers(text, messages, ids), `reports on ${engine}`).toBe(testCase.code);
    const output = result.output();
    expect(output, `--fix on ${engine}`).toBe(testCase.output ?? text);
    if (testCase.suggestions) {
      const offered = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyFix(text, fix)));
      expect(offered, `suggestions on ${engine}`).toEqual(testCase.suggestions);
    }
    if (testCase.messages) {
      const expected = testCase.messages.map((part): unknown => expect.stringContaining(part));
      expect(messages.map(({ message }) => message)).toEqual(expected);
    }
    edited.push(output, ...editedTexts(text, messages));
  }
  expectToStillCompile(project, text, edited);
}

/** The text with a marker at each report, naming its message unless the expected marker does not. */
function withMarkers(text: string, messages: readonly Linter.LintMessage[], ids: (string | undefined)[]): string {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), end => end.index + end[0].length)];
  return messages.reduceRight((marked, { line, column, messageId }, index) => {
    const offset = (lineStarts[line - 1] ?? 0) + column - 1;
    return `${marked.slice(0, offset)}/*!${ids[index] === '' ? '' : messageId}*/${marked.slice(offset)}`;
  }, text);
}
