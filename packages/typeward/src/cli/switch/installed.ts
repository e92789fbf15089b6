import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { UsageError } from '../usage';
import { DEPENDENCY_FIELDS, membersOf, type Project, rangesIn } from './project';

/** An installed package, or one of the project's own. */
export interface Package {
  /** What it calls itself, which an alias does not change. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  readonly isOwn: boolean;
  /** What each name that it depends on resolves to. */
  readonly dependencies: Map<string, Package>;
}

interface PlugAndPlay {
  resolveToUnqualified(name: string, issuer: string): string | null;
}

function locate(name: string, from: string): string | undefined {
  const plugAndPlay = (Module as { findPnpApi?: (from: string) => PlugAndPlay | null }).findPnpApi?.(`${from}/`);
  if (plugAndPlay) {
    try {
      return path.resolve(plugAndPlay.resolveToUnqualified(name, `${from}/`) ?? '');
    } catch {
      return undefined;
    }
  }
  const candidate = path.join(from, 'node_modules', name);
  if (fs.existsSync(path.join(candidate, 'package.json'))) return fs.realpathSync(candidate);
  return from === path.dirname(from) ? undefined : locate(name, path.dirname(from));
}

function manifestIn(folder: string): Package['manifest'] {
  const file = path.join(folder, 'package.json');
  try {
    return membersOf(JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')));
  } catch (error) {
    throw new UsageError(
      `${file} cannot be read: ${(error as Error).message.replace(/\s+/g, ' ')}. Install again, and then run again. Nothing was changed.`,
    );
  }
}

/** The project's own packages, and then all that they lead to, found as Node would find them. */
export function installedPackages({ manifests }: Project): Package[] {
  const packages = new Map<string, Package>();
  const add = (folder: string, manifest: Package['manifest'], isOwn: boolean): Package => {
    const name = typeof manifest.name === 'string' ? manifest.name : path.basename(folder);
    const added = { name, folder, manifest, isOwn, dependencies: new Map<string, Package>() };
    packages.set(folder, added);
    return added;
  };
  for (const { path: file, data } of manifests) add(fs.realpathSync(path.dirname(file)), data, true);
  // The loop also visits what it adds.
  for (const { folder, manifest, isOwn, dependencies } of packages.values()) {
    const fields = [...DEPENDENCY_FIELDS.filter(field => isOwn || field !== 'devDependencies'), 'peerDependencies'];
    for (const name of rangesIn(manifest, fields).keys()) {
      const found = locate(name, folder);
      if (found !== undefined) dependencies.set(name, packages.get(found) ?? add(found, manifestIn(found), false));
    }
  }
  return Array.from(packages.values());
}
