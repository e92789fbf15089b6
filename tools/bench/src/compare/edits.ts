import type { Rule } from 'eslint';
import { applyFix } from '../../../../packages/rule-tester/src/lint';
import { spread } from './differences';
import { type Findings, readSource } from './findings';

/** For each rule. Suggestions are taken one at a time, so many at once could clash where each is sound. */
const MOST_SUGGESTIONS = 40;

/** Two suggestions this close may be about one expression, and taking one would withdraw the other. */
const LEAST_GAP = 40;

type Edit = Rule.Fix & { readonly file: string };

/** The text of each file that one pass of `--fix` changes. */
export function withFixes(folder: string, findings: Findings): Map<string, string> {
  return applyEdits(
    folder,
    findings.flatMap(({ file, fix }) => (fix ? { ...fix, file } : [])),
  );
}

/** The text of each file that a sample of each rule's suggestions changes. */
export function withSomeSuggestions(folder: string, findings: Findings): Map<string, string> {
  const offering = findings.filter(({ suggestions }) => suggestions.length > 0);
  const edits = [...new Set(offering.map(({ rule }) => rule))].flatMap(name =>
    spread(
      offering.filter(({ rule }) => rule === name),
      MOST_SUGGESTIONS,
    ).flatMap(({ file, suggestions }, index) => {
      const fix = suggestions[index % suggestions.length];
      return fix ? { ...fix, file } : [];
    }),
  );
  return applyEdits(folder, edits, LEAST_GAP);
}

/** As ESLint does, it leaves out an edit that touches one before it. */
function applyEdits(folder: string, edits: readonly Edit[], gap = 0): Map<string, string> {
  const taken = new Map<string, Edit[]>();
  for (const edit of edits.toSorted(
    (first, second) => first.range[0] - second.range[0] || first.range[1] - second.range[1],
  )) {
    const earlier = taken.get(edit.file) ?? [];
    if ((earlier.at(-1)?.range[1] ?? -Infinity) + gap < edit.range[0]) earlier.push(edit);
    taken.set(edit.file, earlier);
  }
  return new Map(Array.from(taken, ([file, list]) => [file, list.reduceRight(applyFix, readSource(folder, file))]));
}
