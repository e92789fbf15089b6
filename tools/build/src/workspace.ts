import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.join(__dirname, '../../..');

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly bin?: Record<string, string>;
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
