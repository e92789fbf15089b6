import { type Document, isMap, isScalar, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import type { Format } from './format';
import { type Entry, lineBreakOf, type Mapping } from './mapping';

/** The record stands in comments, since pnpm warns of settings that it does not know. */
const RECORD_PREFIX = '# typeward undo: ';
const RECORD_LINE = new RegExp(`\\r?\\n${RECORD_PREFIX}(.*?)(?: = (".*"))?[ \\t]*(?=\\r?$)`, 'gm');

const emptyAt = (at: number): Mapping => ({ isFlow: false, start: at, end: at, entries: [] });
const isEmpty = (node: ParsedNode | null): boolean => !node || (isScalar(node) && node.range[0] === node.range[1]);

function mappingOf(text: string, map: YAMLMap.Parsed): Mapping {
  const entries = map.items.map(({ key, value }): Entry => {
    const [start, keyEnd] = key.range;
    const common = { key: String(isScalar(key) ? key.value : key), start };
    if (!value || isEmpty(value))
      return { ...common, valueStart: keyEnd, end: keyEnd, string: undefined, mapping: emptyAt(keyEnd) };
    const mapping = isMap(value) ? mappingOf(text, value) : undefined;
    const string = isScalar(value) ? value.source : undefined;
    return {
      ...common,
      valueStart: value.range[0],
      end: mapping?.end ?? text.slice(0, value.range[1]).trimEnd().length,
      string,
      mapping,
    };
  });
  const isFlow = map.flow === true;
  return { isFlow, start: map.range[0], end: isFlow ? map.range[1] : (entries.at(-1)?.end ?? map.range[1]), entries };
}

function documentOf(text: string): Document.Parsed {
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error) throw new SyntaxError(error.message.replace(/:?\n[^]*/, ''));
  return document;
}

export const YAML_FORMAT: Format = {
  parse(text) {
    const { contents } = documentOf(text);
    if (isEmpty(contents)) return emptyAt(0);
    if (!isMap(contents)) throw new SyntaxError('It holds no mapping');
    return mappingOf(text, contents);
  },
  dataOf: text => (documentOf(text).toJS() as Record<string, unknown> | null) ?? {},
  splitRecord(text) {
    const record = Array.from(
      text.matchAll(RECORD_LINE),
      ([, place = '', source]) => [place, source ? String(JSON.parse(source)) : null] as const,
    );
    return [text.replace(RECORD_LINE, ''), new Map(record)];
  },
  withRecord(text, record) {
    const lines = Array.from(
      record,
      ([place, source]) =>
        lineBreakOf(text) + RECORD_PREFIX + place + (source === null ? '' : ` = ${JSON.stringify(source)}`),
    );
    return text.replace(/(?=\r?\n$)|$/, () => lines.join(''));
  },
};
