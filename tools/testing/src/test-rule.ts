import type { Linter, Rule } from 'eslint';
import { describe, expect, it } from 'vitest';
import { caseProject, type CaseSetup } from './case-project';
import { applyFix } from './edits';
import { offsetsIn } from './offsets';
import { peer } from './peer';
import { missingInterface, peerDefaults } from './peer-interface';
import { type RuleTraits, runCase } from './run-case';

export interface RuleCase extends CaseSetup {
  /** The behaviour, as a sentence. */
  readonly name: string;
  /** A comment that holds only `!` marks where each report starts, and one that holds `!id` its message id too. */
  readonly code: string;
  readonly options?: readonly unknown[];
  readonly parserOptions?: Readonly<Record<string, unknown>>;
  /** Any others, such as `globals` and `sourceType`. */
  readonly languageOptions?: Readonly<Record<string, unknown>>;
  /** The text after `--fix`. Without it, there must be no fix. */
  readonly output?: string;
  /** The text after each suggestion of each report, in order. Without it, they only have to be sound. */
  readonly suggestions?: readonly string[];
  /** A part of the message of each report, in order. */
  readonly messages?: readonly string[];
  /** Where typescript-eslint reports or fixes otherwise: the headings of the entries in docs/differences.md. */
  readonly differs?: string | readonly string[];
}

const MARKER = /\/\*!([\w-]*)\*\//g;

/**
 * Tests a rule on both engines, against the peer, and for sound edits.
 *
 * @param title Starts with the rule's name. The name alone also has the rule's options and message ids held to the peer's.
 */
export function testRule(title: string, rule: object, cases: readonly RuleCase[], traits: RuleTraits = {}): void {
  const name = title.replace(/[^\w-].*/, '');
  describe(title, () => {
    if (title === name && peer().plugin.rules[name]) {
      it("has the peer's options, defaults and message ids", () => {
        expect(missingInterface(name, rule as Rule.RuleModule)).toEqual([]);
        const defaults = peerDefaults(name);
        const own = (rule as Rule.RuleModule).meta?.defaultOptions ?? [];
        expect(defaults.map((_, index): unknown => own[index] ?? {})).toMatchObject(defaults);
      });
    }
    for (const testCase of cases) it(testCase.name, () => testOne(name, rule, testCase, traits));
  });
}

function testOne(name: string, rule: object, testCase: RuleCase, traits: RuleTraits): void {
  const { code, options, parserOptions = {}, languageOptions, differs } = testCase;
  const text = code.replace(MARKER, '');
  const ids = Array.from(code.matchAll(MARKER), ([, id]) => id);
  const project = caseProject(testCase);
  runCase(
    { ...traits, name, rule, project, text, options, parserOptions, languageOptions, differs },
    (linted, where) => {
      const { messages } = linted;
      expect(withMarkers(text, messages, ids), `reports on ${where}`).toBe(code);
      expect(linted.output(), `--fix on ${where}`).toBe(testCase.output ?? text);
      if (testCase.suggestions) {
        const offered = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyFix(text, fix)));
        expect(offered, `suggestions on ${where}`).toEqual(testCase.suggestions);
      }
      const texts = messages.flatMap(({ message, suggestions = [] }) => [
        message,
        ...suggestions.map(({ desc }) => desc),
      ]);
      const given = text + JSON.stringify(options);
      const placeholders = texts.join().match(/\{\{ ?\w+ ?\}\}/g) ?? [];
      expect(
        placeholders.filter(placeholder => !given.includes(placeholder)),
        'not filled in',
      ).toEqual([]);
      if (testCase.messages) {
        const expected = testCase.messages.map((part): unknown => expect.stringContaining(part));
        expect(messages.map(({ message }) => message)).toEqual(expected);
      }
    },
  );
}

/** The text with a marker at each report, naming its message unless the expected marker does not. */
function withMarkers(text: string, messages: readonly Linter.LintMessage[], ids: (string | undefined)[]): string {
  const offsetOf = offsetsIn(text);
  return messages.reduceRight((marked, { line, column, messageId }, index) => {
    const offset = offsetOf(line, column);
    return `${marked.slice(0, offset)}/*!${ids[index] === '' ? '' : messageId}*/${marked.slice(offset)}`;
  }, text);
}
