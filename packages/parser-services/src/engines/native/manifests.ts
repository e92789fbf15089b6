import type * as native from '@typescript/native/sync';
import type { DiskView } from '../../disk/disk-view';
import { ancestorsOf, childOf } from '../../paths';
import { sendableText } from './text';

type FileSystem = NonNullable<native.CreateSnapshotParams['fileSystem']>;

/**
 * The nearest package.json of each file, and the places before it that have none. The compiler looks for these for all
 * root files at once, before it has remembered any answer, which would double its questions about the disk.
 */
export function manifestsOf(files: readonly string[], disk: DiskView): FileSystem {
  const found: Record<string, string> = {};
  const missing = new Set<string>();
  for (const file of files) {
    for (const directory of ancestorsOf(file)) {
      const manifest = childOf(directory, 'package.json');
      if (missing.has(manifest) || manifest in found) break;
      const text = disk.fileExists(manifest) ? disk.readFile(manifest) : undefined;
      if (text === undefined) missing.add(manifest);
      else found[manifest] = sendableText(text);
      if (text !== undefined) break;
    }
  }
  // A removed path would hide a folder of that name too.
  return { kind: 'layer', files: found, removedPaths: [...missing].filter(path => !disk.directoryExists(path)) };
}
