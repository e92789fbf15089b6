import { createHash } from 'node:crypto';
import { entryKind, type Listing, readListing, readRealPath, readText } from './reading';
import { provesUnchanged, type Stamp, stampOf } from './stamp';

export interface SeenFile {
  stamp: Stamp;
  /** `undefined` if there was no such file, or if only the digest was stored. */
  readonly text: string | undefined;
  digest?: string;
}

/** For a text that is seldom needed again. V8 lets garbage grow to a multiple of what its heap holds. */
export class FileOffHeap implements SeenFile {
  stamp: Stamp;
  readonly #bytes: Buffer;

  constructor(stamp: Stamp, bytes: Buffer) {
    this.stamp = stamp;
    this.#bytes = bytes;
  }

  get text(): string {
    return this.#bytes.toString();
  }
}

export interface SeenDirectory {
  /** Taken before the first look inside. While it holds, no entry has been added, removed or replaced. */
  stamp: Stamp;
  /** What each path that was asked for turned out to be. */
  readonly probes: Map<string, Stamp['kind']>;
  /** The probes that are symlinks: what they lead to can change while this folder does not. */
  readonly links: Set<string>;
  listing?: Listing;
}

/** All that a reader learnt from the disk, including what it looked for and did not find. */
export interface Observations {
  readonly files: Map<string, SeenFile>;
  readonly directories: Map<string, SeenDirectory>;
  readonly realPaths: Map<string, string>;
}

export interface Changes {
  /** Files that are still there, with other text. */
  readonly edited: string[];
  /** The first change of any other kind. It may alter what an import resolves to. */
  readonly structural?: string;
}

export function digest(text: string): string {
  return createHash('sha1').update(text).digest('base64url');
}

export function digestOf(file: SeenFile): string {
  return (file.digest ??= file.text === undefined ? '' : digest(file.text));
}

/** Compares one file with the disk, and renews its stamp if only that has changed. */
export function compareFile(path: string, seen: SeenFile): 'same' | 'edited' | 'created or deleted' {
  const stamp = stampOf(path);
  if (provesUnchanged(seen.stamp, stamp)) return 'same';
  const text = stamp.kind === 'file' ? readText(path) : undefined;
  const isSame = seen.text === undefined ? digestOf(seen) === digestOf({ stamp, text }) : seen.text === text;
  if (isSame) seen.stamp = stamp;
  if (isSame) return 'same';
  return text === undefined || seen.stamp.kind !== 'file' ? 'created or deleted' : 'edited';
}

/** How the disk differs from what was seen of it. */
export function findChanges({ files, directories, realPaths }: Observations): Changes {
  const edited: string[] = [];
  for (const [path, seen] of directories) {
    const structural = compareDirectory(path, seen);
    if (structural) return { edited, structural };
  }
  for (const [path, seen] of files) {
    const result = compareFile(path, seen);
    if (result === 'edited') edited.push(path);
    else if (result !== 'same') return { edited, structural: `${path} was ${result}` };
  }
  for (const [path, target] of realPaths) {
    if (readRealPath(path) !== target) return { edited, structural: `${path} leads elsewhere` };
  }
  return { edited };
}

/** Logs, caches and an editor's swap files come and go, and no project can include them. */
export function isSameListing(first: Listing, second: Listing): boolean {
  const names = ({ files, directories }: Listing): string =>
    JSON.stringify([
      files.filter(name => /\.(?:[cm]?[jt]s|[jt]sx|json|vue|svelte|astro|g[jt]s)$/.test(name)),
      directories,
    ]);
  return names(first) === names(second);
}

function compareDirectory(directory: string, seen: SeenDirectory): string | undefined {
  const stamp = stampOf(directory);
  const isUntouched = provesUnchanged(seen.stamp, stamp);
  for (const path of isUntouched ? seen.links : seen.probes.keys()) {
    const entry = entryKind(path);
    const kind = entry === 'link' ? stampOf(path).kind : entry;
    if (kind !== seen.probes.get(path) || (entry === 'link') !== seen.links.has(path))
      return `${path} was created, deleted or replaced`;
  }
  if (isUntouched) return undefined;
  if (seen.listing && !isSameListing(readListing(directory), seen.listing)) {
    return `the entries of ${directory} changed`;
  }
  seen.stamp = stamp;
  return undefined;
}
