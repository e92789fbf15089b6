import { basename } from 'node:path';
import { childOf, parentOf } from '../paths';
import { type ComponentScript, isComponent, savedScript } from './components';
import {
  type Changes,
  compareFile,
  FileOffHeap,
  findChanges,
  type Observations,
  type SeenDirectory,
} from './observations';
import { overlays } from './overlays';
import {
  entryKind,
  isPlainText,
  type Listing,
  readBytes,
  readListing,
  readRealPath,
  readText,
  textOf,
} from './reading';
import { rounds } from './rounds';
import { provesUnchanged, type Stamp, stampOf } from './stamp';

const NO_CHANGES: Changes = { edited: [] };

/**
 * The disk with the overlays on it, as one reader sees it. Each answer is recorded and then stays the same, so that
 * `takeChanges` can tell exactly when what was built from the answers is out of date.
 */
export class DiskView {
  readonly seen: Observations = { files: new Map(), directories: new Map(), realPaths: new Map() };
  /** The overlays that were used in place of the disk. */
  readonly overlaid = new Map<string, string>();
  #script: ComponentScript | undefined;
  #round = rounds.current;
  #overlayVersion = overlays.version;

  readonly readFile = (path: string): string | undefined => {
    const overlay = path === this.#script?.file ? this.#script.text : this.overlaid.get(path);
    if (overlay !== undefined) return overlay;
    let file = this.seen.files.get(path);
    if (!file) {
      if (this.#useOverlay(path)) return this.overlaid.get(path);
      const stamp = stampOf(path);
      file = { stamp, text: stamp.kind === 'file' ? readText(path) : undefined };
      this.seen.files.set(path, file);
    }
    return file.text;
  };

  readonly fileExists = (path: string): boolean =>
    path === this.#script?.file || this.#probe(path) === 'file' || this.#useOverlay(path);

  readonly directoryExists = (path: string): boolean =>
    this.#probe(path) === 'directory' || overlays.hasFileBelow(path);

  /** Saved files only: an unsaved one does not join a project. */
  readonly list = (path: string): Listing => (this.#directory(path).listing ??= readListing(path));

  /** Only symlinks are resolved, and later checked, one by one: a folder's stamp vouches for all else in it. */
  readonly realPath = (path: string): string => {
    const parent = parentOf(path);
    if (parent === path) return path;
    this.#probe(path);
    if (!this.#directory(parent).links.has(path)) return childOf(this.realPath(parent), basename(path));
    let target = this.seen.realPaths.get(path);
    if (target === undefined) this.seen.realPaths.set(path, (target = readRealPath(path)));
    return target;
  };

  /** For a compiler that holds a component under its own name. */
  readSource(path: string): string | undefined {
    const text = this.readFile(path);
    return text !== undefined && isComponent(path) && path !== this.#script?.file ? savedScript(path, text) : text;
  }

  /** Shows a component as this text, in this view alone and in place of the last one. Gives the files that this edits. */
  show(script: ComponentScript | undefined): string[] {
    const last = this.#script;
    this.#script = script;
    if (last?.file === script?.file && last?.text === script?.text) return [];
    return [last, script].flatMap(shown => shown?.file ?? []);
  }

  /** Reads a file, and tells whether another process that read it now would get the same text. */
  isAsSaved(path: string): boolean {
    if (this.overlaid.has(path) || path === this.#script?.file) return false;
    const seen = this.seen.files.get(path);
    if (seen) return seen instanceof FileOffHeap && provesUnchanged(seen.stamp, stampOf(path));
    if (this.#useOverlay(path)) return false;
    const stamp = stampOf(path);
    const bytes = stamp.kind === 'file' ? readBytes(path) : undefined;
    const isPlain = bytes?.length === stamp.size && isPlainText(path, bytes);
    this.seen.files.set(path, isPlain ? new FileOffHeap(stamp, bytes) : { stamp, text: bytes && textOf(path, bytes) });
    return isPlain && !stamp.isRacy;
  }

  isSaved(path: string): boolean {
    return this.#probe(path) === 'file';
  }

  /**
   * What has changed since the last call. The disk is looked at once in a round, and `alsoCheck` every time. Edited
   * files are forgotten, to be read again; after a structural change, the view is of no further use.
   */
  takeChanges(alsoCheck?: string): Changes {
    const onDisk = this.#round === rounds.current ? this.#checkOne(alsoCheck) : this.#checkAll();
    const inOverlays = this.#overlayVersion === overlays.version ? NO_CHANGES : this.#checkOverlays();
    const edited = [...new Set([...onDisk.edited, ...inOverlays.edited])];
    const structural = onDisk.structural ?? inOverlays.structural;
    if (structural) return { edited, structural };
    for (const path of edited) {
      this.seen.files.delete(path);
      this.overlaid.delete(path);
    }
    this.#round = rounds.current;
    this.#overlayVersion = overlays.version;
    return { edited };
  }

  /** Whether anything has changed. If so, the view is of no further use. */
  isOutdated(): boolean {
    const { edited, structural } = this.takeChanges();
    return edited.length > 0 || structural !== undefined;
  }

  #checkAll(): Changes {
    return rounds.timeCheck(() => findChanges(this.seen));
  }

  #checkOne(path: string | undefined): Changes {
    const file = path === undefined ? undefined : this.seen.files.get(path);
    return file && path !== undefined && compareFile(path, file) !== 'same' ? this.#checkAll() : NO_CHANGES;
  }

  #checkOverlays(): Changes {
    const edited: string[] = [];
    for (const [path, used] of this.overlaid) {
      const text = overlays.textOf(path) ?? readText(path);
      if (text === undefined) return { edited, structural: `${path} is gone` };
      if (text !== used || overlays.textOf(path) === undefined) edited.push(path);
    }
    for (const path of this.#pathsWithOverlay()) {
      if (this.overlaid.has(path)) continue;
      if (this.seen.files.get(path)?.text !== undefined) edited.push(path);
      else if (this.seen.files.has(path) || this.#wasMissed(path))
        return { edited, structural: `${path} is new and unsaved` };
    }
    return { edited };
  }

  /** With the spellings that the reader has used, as when it follows `./Util` to `util.ts`. */
  #pathsWithOverlay(): Iterable<string> {
    if (!overlays.hasOtherSpellings) return overlays.paths();
    const paths = [...overlays.paths()];
    const probes = paths.flatMap(path => [...(this.seen.directories.get(parentOf(path))?.probes.keys() ?? [])]);
    const used = [...this.seen.files.keys(), ...probes].filter(path => overlays.textOf(path) !== undefined);
    return new Set([...paths, ...used]);
  }

  /** Whether the reader looked for this file, or for the folder that it needs, in vain. */
  #wasMissed(file: string): boolean {
    for (let path = file, parent = parentOf(path); parent !== path; path = parent, parent = parentOf(path)) {
      const kind = this.seen.directories.get(parent)?.probes.get(path);
      if (kind) return kind === 'missing';
    }
    return false;
  }

  #useOverlay(path: string): boolean {
    const text = overlays.textOf(path);
    if (text !== undefined && !this.overlaid.has(path)) this.overlaid.set(path, text);
    return text !== undefined;
  }

  #directory(path: string): SeenDirectory {
    let directory = this.seen.directories.get(path);
    if (!directory) {
      directory = { stamp: stampOf(path), probes: new Map(), links: new Set() };
      this.seen.directories.set(path, directory);
    }
    return directory;
  }

  #probe(path: string): Stamp['kind'] {
    const directory = this.#directory(parentOf(path));
    let kind = directory.probes.get(path);
    if (!kind) {
      const found = directory.stamp.kind === 'directory' ? entryKind(path) : 'missing';
      if (found === 'link') directory.links.add(path);
      directory.probes.set(path, (kind = found === 'link' ? stampOf(path).kind : found));
    }
    return kind;
  }
}
