import fs from 'node:fs';
import { pathOnDisk } from './components';

/** What the file system says about a path, without reading it. */
export interface Stamp {
  readonly kind: 'file' | 'directory' | 'missing';
  /** Differs after any write. It holds the ctime, which, unlike the mtime, no tool can set back. */
  readonly id: string;
  readonly size: number;
  /** The last write is so recent that another could follow within the same tick of the file system's clock. */
  readonly isRacy: boolean;
}

const MISSING: Stamp = { kind: 'missing', id: '', size: 0, isRacy: false };

/** How far a timestamp may be behind the write that set it. FAT and HFS+ keep whole seconds. */
function clockSlack(changedAt: number): number {
  return changedAt % 1000 === 0 ? 2000 : 50;
}

export function stampOf(path: string): Stamp {
  let stats: fs.Stats | undefined;
  try {
    stats = fs.statSync(pathOnDisk(path), { throwIfNoEntry: false });
  } catch {
    // A symlink loop, a file in place of a folder, or a folder that may not be entered.
  }
  if (!stats || !(stats.isFile() || stats.isDirectory())) return MISSING;
  const changedAt = stats.ctimeMs;
  return {
    kind: stats.isFile() ? 'file' : 'directory',
    id: `${stats.ino} ${stats.size} ${stats.mtimeMs} ${changedAt}`,
    size: stats.size,
    isRacy: Date.now() - changedAt < clockSlack(changedAt),
  };
}

/** Whether nothing can have been written between two stamps of a path. */
export function provesUnchanged(before: Stamp, now: Stamp): boolean {
  return !before.isRacy && before.id === now.id;
}
