import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import manifest from '../../package.json';
import { digest } from '../disk/observations';
import { rounds } from '../disk/rounds';
import { stampOf } from '../disk/stamp';
import { log } from '../log';
import { absolute, ancestorsOf, childOf } from '../paths';

/** A record of any other version is ignored, and written anew. */
const FORMAT = `typeward 1 ${manifest.version}`;

/** Where Typeward keeps its caches for a folder: in the nearest `node_modules`. */
export function cacheFolderFor(folder: string): string {
  const directory = absolute(folder);
  const places = [directory, ...ancestorsOf(directory)];
  const holder = (name: string): string | undefined =>
    places.find(place => stampOf(childOf(place, name)).kind !== 'missing');
  return childOf(holder('node_modules') ?? holder('package.json') ?? directory, 'node_modules/.cache/typeward');
}

/** What the store knows of one file. Most files need no note. */
export interface Note {
  /** The parser options that decide the file's program, as JSON. Empty for the defaults. */
  readonly settings: string;
  /** When a fingerprint of the file was last found to be wrong, in milliseconds since 1970. */
  readonly revokedAt: number;
  readonly nonce: string;
}

const NO_NOTE: Note = { settings: '', revokedAt: 0, nonce: '' };

/** The files under `node_modules/.cache/typeward`. No failure to read or write them is an error. */
export class Store {
  readonly #folder: string;
  /** The stamps that folders got from the making of the store, which is no change to a project. */
  readonly ownStamps = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /**
   * Goes into every fingerprint, so that none outlives the notes that correct it. `undefined` if the store cannot be
   * written, and so could not take a note.
   */
  salt(): string | undefined {
    const path = this.#path('salt');
    if (this.#readText(path) === undefined) this.#writeText(path, randomUUID());
    try {
      fs.accessSync(this.#folder, fs.constants.W_OK);
    } catch {
      return undefined;
    }
    return this.#readText(path);
  }

  /** Makes every fingerprint that was given for the file until now useless. */
  renewNote(file: string, note: Omit<Note, 'nonce'>): void {
    this.write(`note ${file}`, { ...note, nonce: randomUUID() });
  }

  noteOn(file: string): Note {
    const key = `note ${file}`;
    if (stampOf(this.#recordPath(key)).kind === 'missing') return NO_NOTE;
    const note = this.read(key) as Note | undefined;
    if (note) return note;
    this.renewNote(file, NO_NOTE);
    return { ...NO_NOTE, nonce: randomUUID() };
  }

  read(key: string): unknown {
    const text = this.#readText(this.#recordPath(key)) ?? '';
    const body = text.slice(text.indexOf('\n') + 1);
    return text.startsWith(this.#header(key, body)) ? JSON.parse(body) : undefined;
  }

  write(key: string, record: object): void {
    const body = JSON.stringify(record);
    this.#writeText(this.#recordPath(key), this.#header(key, body) + body);
  }

  #header(key: string, body: string): string {
    return `${FORMAT} ${digest(key + body)}\n`;
  }

  #recordPath(key: string): string {
    return this.#path(`${digest(key)}.record`);
  }

  #path(name: string): string {
    return childOf(this.#folder, name);
  }

  #readText(path: string): string | undefined {
    try {
      return fs.readFileSync(path, 'utf8');
    } catch {
      return undefined;
    }
  }

  /** Whole or not at all, whenever the process is killed and whoever else writes. */
  #writeText(path: string, text: string): void {
    const draft = `${path}.${randomUUID()}.tmp`;
    try {
      const firstMade = fs.mkdirSync(this.#folder, { recursive: true });
      for (const folder of firstMade ? [...ancestorsOf(this.#folder)].slice(0, 3) : [])
        this.ownStamps.add(stampOf(folder).id);
      // The compiler may have noted that there is no `node_modules`.
      if (firstMade) rounds.expire();
      fs.writeFileSync(draft, text);
      fs.renameSync(draft, path);
    } catch (error) {
      log.cache('cannot write %s: %s', path, error);
      fs.rm(draft, () => undefined);
    }
  }
}
