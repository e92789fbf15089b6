import { basename } from 'node:path';
import picomatch from 'picomatch';
import type { DiskView } from '../disk/disk-view';
import { readText } from '../disk/reading';
import { missingReference } from '../engines/config-errors';
import type { ProgramSpec } from '../engines/engine';
import { TypewardError } from '../errors';
import { absolute, ancestorsOf, childOf, parentOf } from '../paths';
import type { Settings } from '../settings';
import { warnOnce } from '../warnings';
import type { ReadConfig, Workspace } from './workspace';

export interface Config {
  readonly file: string;
  readonly spec: ProgramSpec;
}

/** Finds and reads the configs that may hold one file, and keeps the trail of what it looked at. */
export class ConfigSearch {
  readonly trail = new Set<DiskView>();
  readonly #workspace: Workspace;

  /** The problem of each broken reference that was passed over, by its path. */
  readonly broken = new Map<string, string>();
  readonly #runsMappers: boolean;

  constructor(workspace: Workspace, { runsMappers }: Settings) {
    this.#workspace = workspace;
    this.#runsMappers = runsMappers;
  }

  /** A list of paths that is worked out from the disk, and kept until that changes. */
  paths(key: string, derive: (disk: DiskView) => readonly string[]): readonly string[] {
    const { value, disk } = this.#workspace.fileLists.get(key, derive);
    this.trail.add(disk);
    return value;
  }

  /** Those of these names that a folder holds. */
  filesIn(directory: string, names: readonly string[]): readonly string[] {
    const candidates = names.map(name => childOf(directory, name));
    return this.paths(`find ${candidates.join()}`, disk => candidates.filter(path => disk.isSaved(path)));
  }

  read(file: string): Config {
    const value = this.#read(file);
    if ('problem' in value) throw new TypewardError(value.problem);
    return { file, spec: value };
  }

  #read(file: string): ReadConfig {
    const { value, disk } = this.#workspace.config(file, this.#runsMappers);
    this.trail.add(disk);
    return value;
  }

  /** The tsconfig and jsconfig files above a file, nearest first. */
  *above(file: string): Generator<string> {
    for (const directory of ancestorsOf(file)) yield* this.filesIn(directory, ['tsconfig.json', 'jsconfig.json']);
  }

  /** The configs that `parserOptions.project` names, in its order. */
  named({ projects, baseDir, ignoredFolders }: Settings): readonly string[] {
    const key = `project ${JSON.stringify([projects, baseDir, ignoredFolders])}`;
    return this.paths(key, disk => {
      const patterns = projects.map(pattern => pattern.replaceAll('\\', '/'));
      const negated = patterns.filter(pattern => pattern.startsWith('!')).map(pattern => pattern.slice(1));
      const ignored = [...negated, ...ignoredFolders].map(pattern => picomatch(pattern, { dot: true }));
      const isIgnored = (path: string): boolean => ignored.some(matches => matches(path));
      const found = patterns
        .filter(pattern => !pattern.startsWith('!'))
        .flatMap(pattern => expand(pattern, baseDir, isIgnored, disk));
      if (found.length === 0) throw noSuchProject(projects.join(', '), baseDir);
      return [...new Set(found)];
    });
  }

  /** A config, then all that it references and that can be read, nearest first. */
  *withReferences(file: string): Generator<Config> {
    const queue = new Map<string, string | undefined>([[file, undefined]]);
    for (const [next, referrer] of queue) {
      const config = referrer === undefined ? this.read(next) : this.readReference(referrer, next);
      if (!config) continue;
      yield config;
      for (const reference of config.spec.references) if (!queue.has(reference)) queue.set(reference, next);
    }
  }

  readReference(referrer: string, file: string): Config | undefined {
    if (!this.isSaved(file)) {
      warnOnce(missingReference(referrer, readText(referrer), file));
      return undefined;
    }
    const value = this.#read(file);
    if (!('problem' in value)) return { file, spec: value };
    this.broken.set(file, value.problem);
    return undefined;
  }

  /** What a config calls a file that it includes, whichever way symlinks lead to it. */
  linkedName({ spec }: Config, file: string): string | undefined {
    const realPath = (path: string): string => this.resolvedUpTo(parentOf(path), path);
    return namesakesIn(spec.rootFiles, file).find(root => realPath(root) === realPath(file));
  }

  isSaved(file: string): boolean {
    return this.filesIn(parentOf(file), [basename(file)]).length > 0;
  }

  /** A path below a folder, with the symlinks that lead to that folder resolved. */
  resolvedUpTo(folder: string, path: string): string {
    const [real = folder] = this.paths(`real ${folder}`, disk => [disk.realPath(folder)]);
    return real === folder ? path : real + path.slice(folder.length);
  }
}

const byBasename = new WeakMap<readonly string[], Map<string, string[]>>();

function namesakesIn(paths: readonly string[], file: string): readonly string[] {
  let index = byBasename.get(paths);
  if (!index) {
    byBasename.set(paths, (index = new Map<string, string[]>()));
    for (const path of paths) {
      const namesakes = index.get(basename(path));
      if (namesakes) namesakes.push(path);
      else index.set(basename(path), [path]);
    }
  }
  return index.get(basename(file)) ?? [];
}

function noSuchProject(pattern: string, baseDir: string): TypewardError {
  return new TypewardError(
    `parserOptions.project names ${pattern}, but ${baseDir} has no such tsconfig. ` +
      'Mend the path, set tsconfigRootDir, or remove the option so that each file gets its nearest tsconfig.',
  );
}

function expand(pattern: string, baseDir: string, isIgnored: (path: string) => boolean, disk: DiskView): string[] {
  // A real path goes first, since brackets in a folder's name read as a glob.
  const literal = absolute(baseDir, pattern);
  if (disk.isSaved(literal)) return [literal];
  if (disk.isSaved(childOf(literal, 'tsconfig.json'))) return [childOf(literal, 'tsconfig.json')];
  const { base, glob, isGlob } = picomatch.scan(pattern);
  if (!isGlob) throw noSuchProject(pattern, baseDir);

  const matches = picomatch(glob);
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  const entered = new Set<string>();
  const walk = (relative: string, level: number): string[] => {
    const directory = absolute(baseDir, base, relative);
    if (entered.has(disk.realPath(directory))) return [];
    entered.add(disk.realPath(directory));
    const { files, directories } = disk.list(directory);
    const isWanted = (name: string): boolean => !isIgnored(`${base && `${base}/`}${relative}${name}`);
    const below = level < depth ? directories.filter(name => !name.startsWith('.') && isWanted(`${name}/-`)) : [];
    return [
      ...files.filter(name => matches(relative + name) && isWanted(name)).map(name => childOf(directory, name)),
      ...below.flatMap(name => walk(`${relative}${name}/`, level + 1)),
    ];
  };
  return walk('', 1);
}
