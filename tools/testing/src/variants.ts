import type { TSESTree } from '@typescript-eslint/utils';
import type { Linter } from 'eslint';
import fc from 'fast-check';
import { allNodes } from '../../../packages/parser-services/src/nodes/estree-walk';
import { offsetsIn } from '../../../packages/rule-tester/src/offsets';
import { shapeOf, treeOf } from './shapes';

type Splice = readonly [start: number, end: number, text: string];
/** Splices that only make sense together. */
type Change = readonly Splice[];

/** Keeps a case with hundreds of nodes as quick as a small one. */
const MOST_CHANGES = 40;

/**
 * The same program as other people would write it: with needless parentheses, with comments, and without semicolons. The
 * first two go around the nodes that have a fix or a suggestion, and their parts. The same text gives the same variants.
 */
export function variantsOf(file: string, text: string, messages: readonly Linter.LintMessage[]): string[] {
  const tree = treeOf(file, text);
  const ranges = editedRanges(text, messages);
  if (!tree || ranges.length === 0) return [];
  const nodes = (allNodes(tree).slice(1) as TSESTree.Node[]).filter(({ range }) =>
    ranges.some(([start, end]) => (start <= range[0] && range[1] <= end) || range[0] === start || range[1] === end),
  );
  const spans = [...new Map(nodes.map(({ range }) => [String(range), range])).values()];
  const around = ([start, end]: TSESTree.Range, before: string, after: string): Change => [
    [start, start, before],
    [end, end, after],
  ];
  const parentheses = spans.map(span => around(span, '(', ')'));
  const comments = spans.flatMap((span, index): Change[] => [
    around(span, `/* kept${3 * index} */ `, ` /* kept${3 * index + 1} */`),
    // The compiler refuses a line break before the name of a type, though the parser takes it.
    ...(index % 3 === 1 && !/\b(?:interface|type) $/.test(text.slice(0, span[0]))
      ? [around(span, `// kept${3 * index + 2}\n`, '')]
      : []),
  ]);
  const semicolons = (tree.tokens ?? [])
    .filter(({ value, range }) => value === ';' && /^[ \t]*(?:$|[\r\n])/.test(text.slice(range[1])))
    .map(({ range }): Change => [[...range, '']]);

  const shape = shapeOf(file, text);
  const keepsShape = (changes: readonly Change[]): boolean => shapeOf(file, apply(text, changes)) === shape;
  const variants = [parentheses, comments, semicolons].map(changes => {
    const length = Math.min(changes.length, MOST_CHANGES);
    const sample = fc.subarray(changes, { minLength: length, maxLength: length });
    const [chosen = []] = fc.sample(sample, { seed: text.length, numRuns: 1 });
    return apply(text, harmless([], chosen, keepsShape));
  });
  return variants.filter(variant => variant !== text);
}

function editedRanges(text: string, messages: readonly Linter.LintMessage[]): TSESTree.Range[] {
  const offsetOf = offsetsIn(text);
  return messages.flatMap(({ line, column, endLine = line, endColumn = column, fix, suggestions = [] }) => {
    const edits = [fix, ...suggestions.map(offer => offer.fix)].flatMap(edit => (edit ? [edit.range] : []));
    const reported: TSESTree.Range = [offsetOf(line, column), offsetOf(endLine, endColumn)];
    return edits.length > 0 ? [reported, ...edits] : [];
  });
}

/** Adds the candidates that leave the program the same, trying many at once. */
function harmless(
  taken: readonly Change[],
  candidates: readonly Change[],
  keepsShape: (changes: readonly Change[]) => boolean,
): readonly Change[] {
  if (keepsShape([...taken, ...candidates])) return [...taken, ...candidates];
  if (candidates.length < 2) return taken;
  const half = candidates.length >> 1;
  return harmless(harmless(taken, candidates.slice(0, half), keepsShape), candidates.slice(half), keepsShape);
}

function apply(text: string, changes: readonly Change[]): string {
  const splices = changes.flat().toSorted(([first], [second]) => second - first);
  return splices.reduce((result, [start, end, added]) => result.slice(0, start) + added + result.slice(end), text);
}
