import fs from 'node:fs';
import { posix } from 'node:path';
import type { Checker } from '../checker';
import { splitSubpath, typedPackage, typingsPackage } from './package-names';
import { foldersFrom, isOwnFile, normalize } from './paths';

export interface PackageFolder {
  readonly path: string;
  /** From its package.json. Typings have the name of the package that they are for. */
  readonly name: string;
  /** The name of the folder in `node_modules`, which differs for an aliased install. */
  readonly installedAs: string | undefined;
}

/** Each gives `undefined`, or throws, if nothing is there. */
export interface PackageDisk {
  readonly readFile: (path: string) => string | undefined;
  readonly realPath: (path: string) => string | undefined;
}

/** Something that a match has depended on, and that the types in the linted file do not. */
export type LookupSubject =
  /** Which package each declaring file belongs to, and whether the compiler reached it through `node_modules`. */
  | { readonly about: 'origins' }
  | { readonly about: 'link'; readonly path: string }
  /** The files that the program has of a package, whoever imports them. */
  | { readonly about: 'package'; readonly specifier: string; readonly starts: readonly string[] };

const REAL_DISK: PackageDisk = { readFile: path => fs.readFileSync(path, 'utf8'), realPath: fs.realpathSync };

/** All that specifiers learn about packages from the disk, for one state of a program. */
export class PackageLookup {
  readonly #disk: PackageDisk;
  readonly #names = new Map<string, string | undefined>();
  readonly #realPaths = new Map<string, string | undefined>();
  readonly #subjects = new Map<string, LookupSubject>();
  #watcher: ((subjects: readonly LookupSubject[]) => void) | undefined;

  constructor(disk: PackageDisk = REAL_DISK) {
    this.#disk = disk;
  }

  /**
   * Tells one watcher, now and whenever they grow, of all subjects so far. Answers are remembered from file to file, so
   * any of them may have a part in a later match.
   */
  watch(watcher: (subjects: readonly LookupSubject[]) => void): void {
    this.#watcher = watcher;
    watcher([...this.#subjects.values()]);
  }

  dependOn(subject: LookupSubject): void {
    const key = Object.values(subject).join('\0');
    if (this.#subjects.has(key)) return;
    this.#subjects.set(key, subject);
    this.#watcher?.([...this.#subjects.values()]);
  }

  /**
   * The package that holds a file. In `node_modules` the folder decides, since packages nest manifests of other names.
   * Elsewhere it is the nearest package.json that has a name.
   */
  folderOf(file: string): PackageFolder | undefined {
    this.dependOn({ about: 'origins' });
    const [, modules, rest] = /^(.*\/node_modules\/)(.+)$/.exec(file) ?? [];
    if (modules !== undefined && rest !== undefined) {
      const { name: folder, subpath } = splitSubpath(rest);
      const installedAs = typedPackage(subpath ? folder : folder.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, ''));
      return { path: modules + folder, name: this.#nameIn(modules + folder) ?? installedAs, installedAs };
    }
    for (const path of foldersFrom(posix.dirname(file))) {
      const name = this.#nameIn(path);
      if (name !== undefined) return { path, name, installedAs: undefined };
    }
    return undefined;
  }

  realFolder(path: string): string {
    this.dependOn({ about: 'link', path });
    return this.#realPath(path) ?? path;
  }

  /**
   * A test of whether a file belongs to the package that a specifier imports from.
   *
   * @param starts The folders from which the package is looked for.
   */
  holderOf(specifier: string, starts: readonly string[]): (file: string) => boolean {
    const { name } = splitSubpath(typedPackage(specifier));
    if (name.startsWith('node:')) return () => false;
    this.dependOn({ about: 'package', specifier, starts });
    // Only the link shows the alias under which pnpm or a workspace has installed a package.
    const links = [name, typingsPackage(name)].flatMap(installed => this.#linkTarget(installed, starts) ?? []);
    return file => {
      const path = normalize(file);
      const folder = this.folderOf(path);
      return folder?.name === name || folder?.installedAs === name || links.some(link => isOwnFile(link, path));
    };
  }

  #linkTarget(name: string, starts: readonly string[]): string | undefined {
    for (const folder of starts.flatMap(start => [...foldersFrom(start)])) {
      const target = this.#realPath(posix.join(folder, 'node_modules', name));
      if (target !== undefined) return target;
    }
    return undefined;
  }

  #realPath(path: string): string | undefined {
    return remember(this.#realPaths, path, () => {
      const target = this.#disk.realPath(path);
      return target && normalize(target);
    });
  }

  #nameIn(folder: string): string | undefined {
    return remember(this.#names, folder, () => {
      const text = this.#disk.readFile(`${folder.replace(/\/$/, '')}/package.json`) ?? '{}';
      const { name } = JSON.parse(text.replace(/^\uFEFF/, '')) as { name?: unknown };
      return typeof name === 'string' && name !== '' ? typedPackage(name) : undefined;
    });
  }
}

function remember(
  answers: Map<string, string | undefined>,
  key: string,
  read: () => string | undefined,
): string | undefined {
  try {
    if (!answers.has(key)) answers.set(key, read());
  } catch {
    // The compiler, too, takes what it cannot read for missing.
    answers.set(key, undefined);
  }
  return answers.get(key);
}

const lookups = new WeakMap<Checker, PackageLookup>();

/**
 * The lookup of a Checker.
 *
 * @param disk For the host that keeps the program up to date, which asks first, and so sees all that is read.
 */
export function packageLookupOf(checker: Checker, disk?: PackageDisk): PackageLookup {
  let lookup = lookups.get(checker);
  if (!lookup) lookups.set(checker, (lookup = new PackageLookup(disk)));
  return lookup;
}
