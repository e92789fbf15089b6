/*
 * Edits to the text of JSON and YAML. The libraries that parse them print a changed file in a style of their own, so each
 * edit here touches only its own characters, and removing an entry is the exact reverse of adding it.
 */
export type KeyPath = readonly string[];

export interface Entry {
  readonly key: string;
  readonly start: number;
  readonly valueStart: number;
  readonly end: number;
  /** The value, if it is a string. */
  readonly string: string | undefined;
  /** The value, if it is a mapping or, in YAML, left empty. */
  readonly mapping: Mapping | undefined;
}

export interface Mapping {
  /** In braces, or else by indentation. */
  readonly isFlow: boolean;
  /** For one in braces, these include them. For an empty one without, both are the end of its key. */
  readonly start: number;
  readonly end: number;
  readonly entries: readonly Entry[];
}

export function entryAt(root: Mapping, path: KeyPath): Entry | undefined {
  let entry: Entry | undefined;
  for (const [index, key] of path.entries()) {
    entry = (index === 0 ? root : entry?.mapping)?.entries.findLast(candidate => candidate.key === key);
  }
  return entry;
}

export const lineBreakOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n';

export const splice = (text: string, start: number, end: number, inserted = ''): string =>
  text.slice(0, start) + inserted + text.slice(end);

const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
const lineEnd = (text: string, at: number): number => at + text.slice(at).search(/\r?\n|$/);
const indentAt = (text: string, at: number): string => /^[ \t]*/.exec(text.slice(lineStart(text, at)))?.[0] ?? '';
const indentStep = (text: string): string => /^[ \t]+(?=[^\s#-])/m.exec(text)?.[0] ?? '  ';
const spaceBefore = (text: string, at: number): string => text.slice(text.slice(0, at).trimEnd().length, at);

/** Adds a key at the end of a mapping, with further keys nested in it, and in the last of them `value`, which is source text. */
export function withEntry(text: string, mapping: Mapping, keys: KeyPath, value: string): string {
  return (mapping.isFlow ? withFlowEntry : withBlockEntry)(text, mapping, keys, value);
}

function withFlowEntry(text: string, { start, end, entries }: Mapping, keys: KeyPath, value: string): string {
  const last = entries.at(-1);
  const step = indentStep(text);
  const ownLine = lineBreakOf(text) + indentAt(text, start);
  const gap = last ? spaceBefore(text, last.start) : text.trim().includes('\n') ? ownLine + step : '';
  const isSpread = gap.includes('\n');
  const colon = /":\s/.test(text) || isSpread ? ': ' : ':';
  const print = ([key, ...inner]: KeyPath, before: string): string => {
    const deeper = isSpread ? before + step : before;
    return JSON.stringify(key) + colon + (inner.length === 0 ? value : `{${deeper}${print(inner, deeper)}${before}}`);
  };
  if (last) return splice(text, last.end, last.end, `,${gap}${print(keys, gap)}`);
  const comments = text.slice(start + 1, end - 1).trim() === '' ? '' : text.slice(start + 1, end - 1);
  return splice(text, start + 1, end - 1, comments + gap + print(keys, gap) + (isSpread ? ownLine : ''));
}

function withBlockEntry(text: string, { end, entries }: Mapping, keys: KeyPath, value: string): string {
  const last = entries.at(-1);
  const [step, lineBreak] = [indentStep(text), lineBreakOf(text)];
  const isDocumentEmpty = !last && end === 0;
  const indent = last ? indentAt(text, last.start) : isDocumentEmpty ? '' : indentAt(text, end) + step;
  const lines = keys.map(
    (key, depth) => `${indent}${step.repeat(depth)}${/^[a-z][\w>-]*$/i.test(key) ? key : JSON.stringify(key)}:`,
  );
  const block = `${lines.join(lineBreak)} ${value}`;
  if (isDocumentEmpty) return /(?:^|\n)$/.test(text) ? text + block + lineBreak : text + lineBreak + block;
  const at = lineEnd(text, last?.end ?? end);
  return splice(text, at, at, lineBreak + block);
}

export function withoutEntry(text: string, mapping: Mapping, entry: Entry): string {
  if (!mapping.isFlow) {
    const [start, end] = [lineStart(text, entry.start), lineEnd(text, entry.end)];
    if (start === 0) return text.slice(end).replace(/^\r?\n/, '');
    return text.slice(0, start).replace(/\r?\n$/, '') + text.slice(end);
  }
  const index = mapping.entries.indexOf(entry);
  const [before, after] = [mapping.entries[index - 1], mapping.entries[index + 1]];
  if (before) return splice(text, before.end, entry.end);
  if (after) return splice(text, entry.start, after.start);
  const rest = text.slice(mapping.start + 1, entry.start) + text.slice(entry.end, mapping.end - 1).replace(/^\s*,/, '');
  return splice(text, mapping.start + 1, mapping.end - 1, rest.trim() === '' ? '' : rest);
}
