import type ts from 'typescript';
import type { DiskView } from '../../disk/disk-view';

type MatchFiles = (
  path: string,
  extensions: readonly string[] | undefined,
  excludes: readonly string[] | undefined,
  includes: readonly string[] | undefined,
  useCaseSensitiveFileNames: boolean,
  currentDirectory: string,
  depth: number | undefined,
  list: DiskView['list'],
  realPath: DiskView['realPath'],
) => string[];

/** What the classic compiler needs of a file system, answered by a view of the disk. */
export function classicFileSystem(compiler: typeof ts, disk: DiskView, directory: string) {
  const { useCaseSensitiveFileNames } = compiler.sys;
  // `sys.readDirectory` is this function over the real disk. It is exported by every version from 5.4 to 6.0.
  const { matchFiles } = compiler as unknown as { matchFiles: MatchFiles };
  const readDirectory: ts.ParseConfigHost['readDirectory'] = (path, extensions, excludes, includes, depth) =>
    matchFiles(
      path,
      extensions,
      excludes,
      includes,
      useCaseSensitiveFileNames,
      directory,
      depth,
      disk.list,
      disk.realPath,
    );
  return {
    readFile: disk.readFile,
    fileExists: disk.fileExists,
    directoryExists: (path: string): boolean => disk.directoryExists(withoutLastSlash(path)),
    realpath: disk.realPath,
    getDirectories: (path: string): string[] => disk.list(path).directories,
    getCurrentDirectory: (): string => directory,
    readDirectory: readDirectory as NonNullable<ts.CompilerHost['readDirectory']>,
  };
}

function withoutLastSlash(path: string): string {
  return /[^:/]\/$/.test(path) ? path.slice(0, -1) : path;
}
