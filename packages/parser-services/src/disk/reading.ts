import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { TypewardError } from '../errors';
import { absolute, childOf } from '../paths';
import { pathOnDisk, savedScript } from './components';
import { type Stamp, stampOf } from './stamp';

export interface Listing {
  readonly files: string[];
  readonly directories: string[];
}

const GONE = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);

/** A file's text as a compiler should see it: without a BOM. A component's scripts have a name of their own. */
export function readText(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && textOf(path, bytes);
}

export function readBytes(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(pathOnDisk(path));
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    if (GONE.has(code)) return undefined;
    const message = `Cannot read ${pathOnDisk(path)} (${code}), so the types that depend on it are unknown. Make it readable, or take it out of the project.`;
    throw new TypewardError(message, { cause });
  }
}

export function textOf(path: string, bytes: Buffer): string {
  const text = decode(bytes);
  const component = pathOnDisk(path);
  return component === path ? text : savedScript(component, text);
}

/** Whether a file's text is just its bytes, as UTF-8. */
export function isPlainText(path: string, bytes: Buffer): boolean {
  return isUtf8(bytes) && !hasBom(bytes) && pathOnDisk(path) === path;
}

const hasBom = (bytes: Buffer): boolean => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

function decode(bytes: Buffer): string {
  const even = bytes.length - (bytes.length % 2);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2, even);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return bytes.subarray(2, even).swap16().toString('utf16le');
  return bytes.toString('utf8', hasBom(bytes) ? 3 : 0);
}

/** Sorted, with each symlink counted as what it leads to. */
export function readListing(directory: string): Listing {
  const listing: Listing = { files: [], directories: [] };
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    return listing;
  }
  for (const entry of entries) {
    const target = entry.isSymbolicLink() ? stampOf(childOf(directory, entry.name)).kind : undefined;
    if (entry.isFile() || target === 'file') listing.files.push(entry.name);
    else if (entry.isDirectory() || target === 'directory') listing.directories.push(entry.name);
  }
  listing.files.sort();
  listing.directories.sort();
  return listing;
}

export function readRealPath(path: string): string {
  try {
    return absolute(fs.realpathSync.native(path));
  } catch {
    return path;
  }
}

/** What a folder's entry is, without following it. */
export function entryKind(path: string): Stamp['kind'] | 'link' {
  try {
    const stats = fs.lstatSync(pathOnDisk(path), { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) return 'link';
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : 'missing';
  } catch {
    return 'missing';
  }
}
