import fs from 'node:fs';
import { posix } from 'node:path';
import type { Checker } from '../checker';
import { splitSubpath, typedPackage } from './package-names';
import { foldersFrom } from './paths';
import { perChecker } from './per-checker';

export interface PackageFolder {
  readonly path: string;
  /** From its package.json. Typings have the name of the package that they are for. */
  readonly name: string;
  /** The name of the folder in `node_modules`, which differs for an aliased install. */
  readonly installedAs: string | undefined;
}

const manifestName = perChecker((_checker, folder): string | undefined => {
  try {
    const text = fs.readFileSync(`${folder}/package.json`, 'utf8').replace(/^\uFEFF/, '');
    const { name } = JSON.parse(text) as { name?: unknown };
    return typeof name === 'string' && name !== '' ? typedPackage(name) : undefined;
  } catch {
    // The compiler, too, takes a manifest that it cannot read for none.
    return undefined;
  }
});

/**
 * The package that holds a file. In `node_modules` the folder decides, since packages nest manifests of other names.
 * Elsewhere it is the nearest package.json that has a name.
 */
export function packageFolderOf(checker: Checker, file: string): PackageFolder | undefined {
  const [, modules, rest] = /^(.*\/node_modules\/)(.+)$/.exec(file) ?? [];
  if (modules !== undefined && rest !== undefined) {
    const { name: folder, subpath } = splitSubpath(rest);
    const installedAs = typedPackage(subpath ? folder : folder.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, ''));
    return { path: modules + folder, name: manifestName(checker, modules + folder) ?? installedAs, installedAs };
  }
  for (const path of foldersFrom(posix.dirname(file))) {
    const name = manifestName(checker, path);
    if (name !== undefined) return { path, name, installedAs: undefined };
  }
  return undefined;
}
