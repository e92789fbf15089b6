import type { PackageDisk } from '@typeward/type-utils';
import type { DiskView } from '../disk/disk-view';

/** Lets specifiers read through the view of a program, which is then renewed when what they read changes. */
export function packageDiskOf(disk: DiskView): PackageDisk {
  return {
    // A folder's stamp vouches for all that is missing in it, where a failed read would cost a check of its own.
    readFile: path => (disk.fileExists(path) ? disk.readFile(path) : undefined),
    realPath: path => (disk.directoryExists(path) ? disk.realPath(path) : undefined),
  };
}
