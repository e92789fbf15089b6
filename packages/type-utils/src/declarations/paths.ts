import { posix } from 'node:path';

/** Forward slashes and a capital drive letter, whatever system this is. */
export function normalize(path: string): string {
  const slashed = path.replaceAll('\\', '/').replace(/^[a-z]:/, drive => drive.toUpperCase());
  const normal = posix.normalize(slashed).replace(/(?<=[^:])\/$/, '');
  return slashed.startsWith('//') ? `/${normal}` : normal;
}

export function isAbsolute(path: string): boolean {
  return /^(?:[A-Z]:)?\//.test(path);
}

/** Whether the file system of this path takes `A` and `a` for the same, as those of Windows and macOS do. */
export function ignoresCase(path: string): boolean {
  return /^(?:[A-Z]:|\/\/)/.test(path) || process.platform === 'darwin';
}

export function isSamePath(one: string, other: string): boolean {
  return one === other || (ignoresCase(one) && one.toLowerCase() === other.toLowerCase());
}

/** The rest of a path after a folder that holds it. */
export function pathWithin(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  return isSamePath(prefix, path.slice(0, prefix.length)) ? path.slice(prefix.length) : undefined;
}

export function hasNodeModules(path: string): boolean {
  return /(?:^|\/)node_modules\//.test(path);
}

/** Whether a folder holds a file as its own, rather than among what is installed in it. */
export function isOwnFile(folder: string, file: string): boolean {
  const rest = pathWithin(folder, file);
  return rest !== undefined && !hasNodeModules(rest);
}

/** A folder, and those above it. */
export function* foldersFrom(folder: string): Generator<string> {
  for (let at = folder; at !== '.'; at = posix.dirname(at)) {
    yield at;
    if (posix.dirname(at) === at) return;
  }
}
