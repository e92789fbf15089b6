import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.join(__dirname, '../../..');

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly bin?: Record<string, string>;
  readonly exports?: Record<string, string | { default: string }>;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The folder of each published package. */
export function packageFolders(): string[] {
  return fs.readdirSync(path.join(ROOT, 'packages')).map(name => path.join(ROOT, 'packages', name));
}

/** The files in `dist` that a package exports beside its index, without their extension. */
export function sideEntries({ exports = {} }: Manifest): string[] {
  const files = Object.values(exports).flatMap(target => (typeof target === 'string' ? [] : [target.default]));
  return files.map(file => path.basename(file, '.js')).filter(name => name !== 'index');
}
