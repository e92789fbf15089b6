import fs from 'node:fs';
import path from 'node:path';

export const shortPath = (file: string): string => path.relative('.', file).replaceAll('\\', '/');

export function isFolder(place: string): boolean {
  return fs.existsSync(place) && fs.statSync(place).isDirectory();
}

export function isWithin(folder: string, place: string): boolean {
  return path.join(path.resolve(place), path.sep).startsWith(path.join(folder, path.sep));
}
