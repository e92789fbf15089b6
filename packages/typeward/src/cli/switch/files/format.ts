import type { KeyPath, Mapping } from './mapping';

/** What `--undo` needs: for each edited place, in the order of the edits, its earlier source text, or `null` if it is new. */
export type UndoRecord = ReadonlyMap<string, string | null>;

/** A place, as the record and the command's output name it. */
export const placeOf = (path: KeyPath): string => path.join(' > ');
export const pathOf = (place: string): KeyPath => place.split(' > ');

/** The place that stands for the whole file. */
export const WHOLE_FILE = '(this file)';

/** A kind of file that holds settings, and beside them the record of our edits. */
export interface Format {
  /** Throws a `SyntaxError` unless the text holds a mapping. */
  parse(text: string): Mapping;
  dataOf(text: string): Record<string, unknown>;
  splitRecord(text: string): [rest: string, record: UndoRecord];
  withRecord(text: string, record: UndoRecord): string;
}
