import { ancestorsOf, parentOf } from '../paths';
import { ignoresCase } from './letter-case';
import { readRealPath, readText } from './reading';
import { provesUnchanged, type Stamp, stampOf } from './stamp';

interface Overlay {
  readonly text: string;
  /** The file beneath when the overlay was laid. Once that changes, the disk is the newer of the two. */
  readonly stamp: Stamp;
  readonly diskText: string | undefined;
}

/** ESLint turns the `#!` of a shebang into `//` before it calls a parser. */
export function isSameSource(linted: string, saved: string | undefined): boolean {
  if (linted === saved) return true;
  return saved !== undefined && saved.startsWith('#!') && linted.startsWith('//') && linted.slice(2) === saved.slice(2);
}

/** The texts that ESLint handed over and the disk does not hold: unsaved buffers, passes of `--fix`, code blocks. */
class Overlays {
  /** Goes up with every change. */
  version = 0;
  readonly #byPath = new Map<string, Overlay>();
  /** The paths on a disk that ignores case, by their lower case. */
  readonly #caseless = new Map<string, string>();
  #codeBlock: string | undefined;

  get isEmpty(): boolean {
    return this.#byPath.size === 0;
  }

  textOf(path: string): string | undefined {
    return this.#byPath.get(this.#spelling(path))?.text;
  }

  /** Whether a path that is not among `paths` can have an overlay, since it differs from one only in case. */
  get hasOtherSpellings(): boolean {
    return this.#caseless.size > 0;
  }

  paths(): Iterable<string> {
    return this.#byPath.keys();
  }

  /** Whether an unsaved file lies in a folder, which must then seem to exist. */
  hasFileBelow(directory: string): boolean {
    for (const [path, { diskText }] of this.#byPath) {
      if (diskText === undefined && path !== this.#codeBlock && [...ancestorsOf(path)].includes(directory)) return true;
    }
    return false;
  }

  lay(path: string, text: string): void {
    const stamp = stampOf(path);
    const diskText = stamp.kind === 'file' ? readText(path) : undefined;
    const overlay = isSameSource(text, diskText) ? undefined : { text, stamp, diskText };
    if (!overlay && this.#byPath.size === 0) return;
    // Nothing can import `guide.md/0.ts`, so only the block that is being linted is kept.
    if (stamp.kind === 'missing' && stampOf(parentOf(path)).kind === 'file') {
      if (this.#codeBlock !== undefined && this.#codeBlock !== path) this.#set(this.#codeBlock, undefined);
      this.#codeBlock = path;
    }
    this.#set(path, overlay);
    // An import through a symlink resolves to the real path.
    this.#set(readRealPath(path), overlay);
  }

  drop(path: string): void {
    if (this.textOf(path) === undefined) return;
    this.#set(path, undefined);
    this.#set(readRealPath(path), undefined);
  }

  dropOutdated(): void {
    for (const [path, { stamp, diskText }] of this.#byPath) {
      const now = stampOf(path);
      if (provesUnchanged(stamp, now)) continue;
      if (stamp.id !== now.id || readText(path) !== diskText) this.#set(path, undefined);
    }
  }

  clear(): void {
    this.#byPath.clear();
    this.#caseless.clear();
    this.version++;
  }

  #spelling(path: string): string {
    return (this.hasOtherSpellings ? this.#caseless.get(path.toLowerCase()) : undefined) ?? path;
  }

  #set(given: string, overlay: Overlay | undefined): void {
    const path = this.#spelling(given);
    if (this.textOf(path) !== overlay?.text) this.version++;
    if (overlay) {
      if (!this.#byPath.has(path) && ignoresCase(path)) this.#caseless.set(path.toLowerCase(), path);
      this.#byPath.set(path, overlay);
    } else {
      this.#byPath.delete(path);
      this.#caseless.delete(path.toLowerCase());
    }
  }
}

export const overlays = new Overlays();
