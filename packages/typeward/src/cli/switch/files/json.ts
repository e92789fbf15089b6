import { type Node, parseTree } from 'jsonc-parser';
import type { Format } from './format';
import { type Entry, entryAt, type Mapping, withEntry, withoutEntry } from './mapping';

const RECORD_KEY = 'typewardUndo';

function mappingOf(node: Node | undefined): Mapping | undefined {
  if (node?.type !== 'object') return undefined;
  const entries = (node.children ?? []).flatMap(({ children: [key, value] = [] }): Entry[] => {
    if (!key || !value) return [];
    const string = value.type === 'string' ? String(value.value) : undefined;
    const end = value.offset + value.length;
    return [
      { key: String(key.value), start: key.offset, valueStart: value.offset, end, string, mapping: mappingOf(value) },
    ];
  });
  return { isFlow: true, start: node.offset, end: node.offset + node.length, entries };
}

function parse(text: string): Mapping {
  // Package managers allow neither comments nor trailing commas.
  JSON.parse(text);
  const mapping = mappingOf(parseTree(text));
  if (!mapping) throw new SyntaxError('It holds no object');
  return mapping;
}

export const JSON_FORMAT: Format = {
  parse,
  dataOf: text => JSON.parse(text) as Record<string, unknown>,
  splitRecord(text) {
    const root = parse(text);
    const entry = entryAt(root, [RECORD_KEY]);
    if (!entry) return [text, new Map()];
    if (!entry.mapping) throw new SyntaxError(`Its ${RECORD_KEY} is no object`);
    const record = entry.mapping.entries.map(({ key, valueStart, end }) => {
      const source = text.slice(valueStart, end);
      return [key, source === 'null' ? null : source] as const;
    });
    return [withoutEntry(text, root, entry), new Map(record)];
  },
  withRecord: (text, record) =>
    Array.from(record).reduce((result, [place, source]) => {
      const root = parse(result);
      const holder = entryAt(root, [RECORD_KEY])?.mapping;
      return withEntry(result, holder ?? root, holder ? [place] : [RECORD_KEY, place], source ?? 'null');
    }, text),
};
