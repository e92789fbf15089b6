import assert from 'node:assert';
import type { Linter } from 'eslint';
import type { CaseBase } from './case-project';
import { applyFix, type Linted } from './lint';
import { offsetsIn } from './offsets';

export interface MarkedCase extends CaseBase {
  /** The behaviour, as a sentence. */
  readonly name: string;
  /** A comment that holds only `!` marks where each report starts, and one that holds `!id` its message id too. */
  readonly code: string;
  /** The text after every pass of `--fix`. Without it, there must be no fix. */
  readonly output?: string;
  /** The text after each suggestion of each report, in order. Without it, they only have to compile. */
  readonly suggestions?: readonly string[];
  /** A part of the message of each report, in order. */
  readonly messages?: readonly string[];
}

const MARKER = /\/\*!([\w-]*)\*\//g;

export function withoutMarkers(code: string): string {
  return code.replace(MARKER, '');
}

export function assertAsMarked(marked: MarkedCase, linted: Linted): void {
  const text = withoutMarkers(marked.code);
  const { messages } = linted;
  assert.strictEqual(withMarkers(text, messages, marked.code), marked.code);
  assert.strictEqual(linted.output(), marked.output ?? text);
  const offers = messages.flatMap(({ suggestions = [] }) => suggestions);
  // Spread, since under Jest the lists of ESLint and of the test have different prototypes.
  if (marked.suggestions)
    assert.deepStrictEqual([...offers.map(({ fix }) => applyFix(text, fix))], [...marked.suggestions]);
  if (marked.messages) {
    const parts = marked.messages;
    const found = messages.map(({ message }, index) =>
      message.includes(parts[index] ?? '\0') ? parts[index] : message,
    );
    assert.deepStrictEqual([...found], [...parts]);
  }
  const given = text + JSON.stringify(marked.options);
  const shown = [...messages.map(({ message }) => message), ...offers.map(({ desc }) => desc)].join('\n');
  const unfilled = shown.match(/\{\{ ?\w+ ?\}\}/g)?.find(placeholder => !given.includes(placeholder));
  if (unfilled) assert.fail(`A message has the placeholder ${unfilled}, which its data does not fill.`);
}

/** The text with a marker at each report, naming its message unless the expected marker does not. */
function withMarkers(text: string, messages: readonly Linter.LintMessage[], expected: string): string {
  const ids = Array.from(expected.matchAll(MARKER), ([, id]) => id);
  const offsetOf = offsetsIn(text);
  return messages.reduceRight((marked, { line, column, messageId = '' }, index) => {
    const offset = offsetOf(line, column);
    return `${marked.slice(0, offset)}/*!${ids[index] === '' ? '' : messageId}*/${marked.slice(offset)}`;
  }, text);
}
