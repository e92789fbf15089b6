/*
 * Without `tsconfigRootDir`, typescript-eslint reads relative paths from the folder of the ESLint config that took one of
 * its presets. ESLint tells a parser nothing of that file, so it is read from the call stack.
 */
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const folders = new Set<string>();

function callers(): NodeJS.CallSite[] {
  const saved = Object.getOwnPropertyDescriptors(Error);
  Error.stackTraceLimit = Infinity;
  Error.prepareStackTrace = (_, sites) => sites;
  try {
    const sites: unknown = new Error().stack;
    return Array.isArray(sites) ? (sites as NodeJS.CallSite[]) : [];
  } finally {
    Reflect.deleteProperty(Error, 'prepareStackTrace');
    Object.defineProperties(Error, saved);
  }
}

/** For `@typeward/compat`: notes the ESLint config that is being loaded, if the call comes from one. */
export function noteCallingConfig(): void {
  for (const site of callers()) {
    const name = site.getFileName() ?? '';
    const file = name.startsWith('file:') ? fileURLToPath(name) : name;
    if (!/^eslint\.config\.[cm]?[jt]s$/.test(path.basename(file))) continue;
    folders.add(path.dirname(file));
    return;
  }
}

/** The folder of the nearest noted config above a file. */
export function configFolderOf(file: string): string | undefined {
  if (folders.size === 0) return undefined;
  for (let folder = path.resolve(file); folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    if (folders.has(folder)) return folder;
  }
  return undefined;
}
