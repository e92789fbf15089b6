import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../usage';
import { type Format, pathOf, placeOf, type UndoRecord, WHOLE_FILE } from './format';
import { JSON_FORMAT } from './json';
import { type Entry, entryAt, type KeyPath, splice, withEntry, withoutEntry } from './mapping';
import { YAML_FORMAT } from './yaml';

export interface Change {
  readonly place: string;
  /** As source text. `undefined` if the place is absent. */
  readonly from: string | undefined;
  readonly to: string | undefined;
}

const BOM = '\uFEFF';

/** A package.json or pnpm-workspace.yaml, which may not exist yet. It is edited in memory, and records how to undo that. */
export class SettingsFile {
  readonly path: string;
  /** The bytes on disk. */
  readonly original: Buffer | undefined;
  /** What it held when it was read. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly changes: Change[] = [];
  readonly #format: Format;
  readonly #bom: string;
  readonly #record: Map<string, string | null>;
  #text: string;
  #isToGo = false;

  constructor(file: string) {
    this.path = file;
    this.#format = path.extname(file) === '.json' ? JSON_FORMAT : YAML_FORMAT;
    try {
      this.original = fs.lstatSync(file, { throwIfNoEntry: false }) && fs.readFileSync(file);
      const whole = this.original?.toString() ?? '';
      if (this.original && (whole.includes('\0') || !Buffer.from(whole).equals(this.original)))
        throw new Error('It is not in UTF-8');
      this.#bom = whole.startsWith(BOM) ? BOM : '';
      const [text, record]: [string, UndoRecord] = this.#format.splitRecord(whole.slice(this.#bom.length));
      this.#format.parse(text);
      this.#text = text;
      this.#record = new Map(this.original ? record : [[WHOLE_FILE, null]]);
      this.data = this.#format.dataOf(text);
    } catch (error) {
      throw new UsageError(
        `${file} cannot be read: ${(error as Error).message.replace(/\s+/g, ' ')}. Mend that, and run again. Nothing was changed.`,
      );
    }
  }

  /** The edited file, or `undefined` if it is to be removed. */
  get content(): string | undefined {
    return this.#isToGo ? undefined : this.#bom + this.#format.withRecord(this.#text, this.#record);
  }

  at(keys: KeyPath): Entry | undefined {
    return entryAt(this.#format.parse(this.#text), keys);
  }

  set(keys: KeyPath, value: string): void {
    const source = JSON.stringify(value);
    const entry = this.at(keys);
    if (entry?.string === value) return;
    this.changes.push({ place: placeOf(keys), from: entry && this.#sourceOf(entry), to: source });
    if (entry?.string !== undefined) {
      this.#replace(keys, entry, source);
      return;
    }
    const depth = keys.findIndex((_, index) => !this.at(keys.slice(0, index + 1)));
    const holder = depth === -1 ? entry : this.at(keys.slice(0, depth));
    const mapping = depth === 0 ? this.#format.parse(this.#text) : holder?.mapping;
    if (entry || !mapping) {
      const [place, expected] = entry ? [keys, 'a string'] : [keys.slice(0, depth), 'a plain mapping of names'];
      throw new UsageError(
        `${this.path} cannot be edited: ${placeOf(place)} is not ${expected}. Mend or remove it, and run again. Nothing was changed.`,
      );
    }
    if (holder && mapping.entries.length === 0) this.#remember(keys.slice(0, depth), this.#sourceOf(holder));
    this.#remember(keys, null);
    this.#text = withEntry(this.#text, mapping, keys.slice(depth), source);
  }

  /** Moves a string under a key of a new mapping in its place. */
  nest(keys: KeyPath, key: string): void {
    const entry = this.at(keys);
    if (entry?.string === undefined) return;
    this.#replace(keys, entry, '{}');
    this.set([...keys, key], entry.string);
  }

  /** Takes the recorded edits back, but for the places whose value someone has replaced since. */
  undo(isStillOurs: (keys: KeyPath, value: string) => boolean): void {
    for (const [place, source] of Array.from(this.#record).reverse()) {
      const keys = pathOf(place);
      const entry = this.at(keys);
      if (
        !entry ||
        !(entry.string === undefined ? entry.mapping?.entries.length === 0 : isStillOurs(keys, entry.string))
      )
        continue;
      if (this.#sourceOf(entry) !== source)
        this.changes.push({ place, from: this.#sourceOf(entry), to: source ?? undefined });
      if (source === null) this.#remove(keys);
      else this.#text = splice(this.#text, entry.valueStart, entry.end, source);
    }
    if (this.original && this.#record.size > 0 && this.changes.length === 0)
      this.changes.push({ place: 'the record of the edits', from: undefined, to: undefined });
    this.#isToGo = this.#record.has(WHOLE_FILE) && this.#text.trim() === '';
    this.#record.clear();
  }

  #sourceOf({ valueStart, end }: Entry): string {
    return this.#text.slice(valueStart, end);
  }

  #remember(keys: KeyPath, source: string | null): void {
    if (!this.#record.has(placeOf(keys))) this.#record.set(placeOf(keys), source);
  }

  #replace(keys: KeyPath, entry: Entry, source: string): void {
    // Someone has set this place since any earlier edit of ours, so it is their value that has to come back.
    this.#record.set(placeOf(keys), this.#sourceOf(entry));
    this.#text = splice(this.#text, entry.valueStart, entry.end, source);
  }

  /** Removes an entry, and the mappings that were made to hold it. */
  #remove(keys: KeyPath): void {
    const root = this.#format.parse(this.#text);
    const outer = keys.slice(0, -1);
    const [mapping = root, entry] = [entryAt(root, outer)?.mapping, entryAt(root, keys)];
    if (mapping !== root && mapping.entries.length === 1 && !this.#record.has(placeOf(outer))) this.#remove(outer);
    else if (entry) this.#text = withoutEntry(this.#text, mapping, entry);
  }
}
