import path from 'node:path';
import picomatch from 'picomatch';
import { isComponent, languageOf, namesOf, scriptName } from '../disk/components';
import type { DiskView } from '../disk/disk-view';
import type { CompilerOptions, ProgramSpec } from '../engines/engine';
import { TypewardError } from '../errors';
import { ancestorsOf, childOf, includesPath, isJavaScriptFile, isSourceFile, parentOf } from '../paths';
import type { Settings } from '../settings';
import { warnOnce } from '../warnings';
import { type Config, ConfigSearch } from './config-search';
import { LooseFiles } from './loose-files';
import type { Workspace } from './workspace';

/** The project that a file gets, and why. */
export interface Placement {
  readonly name: string;
  readonly spec: ProgramSpec;
  readonly configFile: string | undefined;
  /** What the file is called in the program. */
  readonly file: string;
  readonly reason: string;
  /** What the choice was made from. */
  readonly trail: ReadonlySet<DiskView>;
}

/** The options that `findProject` would give, or those of the nearest config where it would have to build a program. */
export function findOptions(workspace: Workspace, file: string, settings: Settings): CompilerOptions {
  return findProject(workspace, file, settings, false).spec.options;
}

export function findProject(workspace: Workspace, file: string, settings: Settings, mayBuild = true): Placement {
  workspace.addExtensions(settings.extraExtensions);
  const search = new ConfigSearch(workspace, settings);
  const named = settings.projects.length > 0 ? search.named(settings) : undefined;
  const request: Request = { workspace, search, settings, named, mayBuild };
  let placement = place(file, request);

  // The compilers resolve a linked package to its real path, and do not know it for a reference that is spelt through a
  // symlink. Likewise `import.meta.dirname` is a real path, though ESLint's `cwd` may not be.
  if (placement.spec.references.length > 0 || (named && placement.name !== placement.configFile)) {
    const [nearest = file] = search.above(file);
    const realFile = search.resolvedUpTo(parentOf(nearest), file);
    const realConfig = (config: string): string => search.resolvedUpTo(parentOf(config), config);
    if (realFile !== file) {
      const realSettings = { ...settings, baseDir: search.resolvedUpTo(settings.baseDir, settings.baseDir) };
      placement = place(realFile, { ...request, settings: realSettings, named: named?.map(realConfig) });
    }
  }
  // TypeScript 7 would pass over a broken reference in silence, and type all that is imported from it as `any`.
  if (placement.configFile !== undefined) Array.from(search.withReferences(placement.configFile));
  for (const problem of search.broken.values()) warnOnce(problem);
  return placement;
}

interface Request {
  readonly workspace: Workspace;
  readonly search: ConfigSearch;
  readonly settings: Settings;
  /** The configs of `parserOptions.project`. */
  readonly named: readonly string[] | undefined;
  readonly mayBuild: boolean;
}

function place(file: string, { workspace, search, settings, named, mayBuild }: Request): Placement {
  const inConfig = ({ file: configFile, spec }: Config, reason: string, name = file): Placement => ({
    name: configFile,
    spec,
    configFile,
    file: name,
    reason,
    trail: search.trail,
  });

  const names = namesOf(file);
  const listedName = ({ spec }: Config): string | undefined => names.find(name => includesPath(spec.rootFiles, name));
  // A folder that a symlink also reaches is listed only once.
  const linkedName = (config: Config): string | undefined =>
    names.map(name => search.linkedName(config, name)).find(name => name !== undefined);

  // A config that is named goes before one that another only references.
  for (const configFile of named ?? []) {
    const config = search.read(configFile);
    const name = listedName(config);
    if (name !== undefined) return inConfig(config, 'parserOptions.project names it', name);
  }
  for (const start of named ?? search.above(file)) {
    for (const nameIn of [listedName, linkedName]) {
      for (const config of search.withReferences(start)) {
        const name = nameIn(config);
        if (name === undefined) continue;
        const through = config.file === start ? '' : `, through ${start}`;
        return inConfig(config, `it is the nearest to include the file${through}`, name);
      }
    }
  }
  // No sound config includes the file, so a broken one above it may be its own.
  for (const [config, problem] of search.broken) {
    if (file.startsWith(childOf(parentOf(config), ''))) throw new TypewardError(problem);
  }

  const isSaved = search.isSaved(file);
  const groups = Array.from(named ?? search.above(file), start => configsWithOptions(search, start));
  const candidates = named ? groups.flat() : (groups[0] ?? []);
  for (const config of mayBuild && isSaved && isSourceFile(file) ? groups.flat() : []) {
    if (isJavaScriptFile(file) && !config.spec.options.allowJs) continue;
    const { program, disk } = workspace.program(config.file, config.spec, file);
    search.trail.add(disk);
    if (program.treeOf(file)) return inConfig(config, 'a file that it includes imports the file');
  }

  const defaultProject = defaultProjectFor(file, settings, search);
  const config = defaultProject === undefined ? closestTo(file, candidates) : search.read(defaultProject);
  const listed = config && listedName(config);
  if (config && listed !== undefined)
    return inConfig(config, 'it is the default project, and includes the file', listed);
  const loose = new LooseFiles(workspace, search, config);
  const nameInProgram = looseName(file, search);
  return {
    ...(isSaved && isSourceFile(file) ? loose.withNeighbours(file) : loose.alone(nameInProgram)),
    configFile: config?.file,
    file: nameInProgram,
    reason: config
      ? 'no tsconfig includes the file, so it gets the options of this one'
      : 'there is no tsconfig with options for the file, so it gets the defaults',
    trail: search.trail,
  };
}

function looseName(file: string, search: ConfigSearch): string {
  if (isComponent(file)) {
    const [name = file] = search.paths(`script ${file}`, disk => [
      scriptName(file, languageOf(disk.readFile(scriptName(file, 'ts')) ?? '')),
    ]);
    return name;
  }
  // The block `guide.md/0.ts` means by `./a` the file beside `guide.md`. Under one name, the next block is only an edit.
  const isBlock = search.isSaved(parentOf(file));
  const name = isBlock ? childOf(parentOf(parentOf(file)), `[code block]${path.extname(file)}`) : file;
  // The compilers go by the extension, so any other kind of file is given one.
  return isSourceFile(name) ? name : `${name}.ts`;
}

/** A solution-style config has no options of its own, and stands for those beside it that it references. */
function configsWithOptions(search: ConfigSearch, file: string): Config[] {
  const config = search.read(file);
  const { rootFiles, references, directory, options } = config.spec;
  if (rootFiles.length > 0 || references.length === 0) return [config];
  const beside = references
    .filter(reference => parentOf(reference) === directory)
    .flatMap(other => search.readReference(file, other) ?? []);
  return beside.length === 0 && (options.target ?? options.lib) !== undefined ? [config] : beside;
}

/** The config in the nearest folder. Of several there, it is the one that includes the file's nearest neighbours. */
function closestTo(file: string, configs: readonly Config[]): Config | undefined {
  const depth = ({ spec }: Config): number =>
    file.startsWith(childOf(spec.directory, '')) ? spec.directory.length : 0;
  const deepest = Math.max(...configs.map(depth));
  const nearest = configs.filter(config => depth(config) === deepest);
  const holding = (test: (root: string) => boolean): Config | undefined =>
    nearest.find(({ spec }) => spec.rootFiles.some(test));
  for (const folder of nearest.length > 1 ? ancestorsOf(file) : []) {
    const prefix = childOf(folder, '');
    const found = holding(root => parentOf(root) === folder) ?? holding(root => root.startsWith(prefix));
    if (found) return found;
  }
  return nearest[0];
}

function defaultProjectFor(file: string, settings: Settings, search: ConfigSearch): string | undefined {
  const { allowDefaultProject, defaultProject, baseDir } = settings;
  if (allowDefaultProject.length === 0) return defaultProject;
  const isAllowed = (from: string, to: string): boolean =>
    picomatch.isMatch(path.relative(from, to).replaceAll('\\', '/'), [...allowDefaultProject], { dot: true });
  const realFile = search.resolvedUpTo(parentOf(file), file);
  if (!isAllowed(baseDir, file) && !isAllowed(search.resolvedUpTo(baseDir, baseDir), realFile)) return undefined;
  return defaultProject ?? search.filesIn(baseDir, ['tsconfig.json'])[0];
}
