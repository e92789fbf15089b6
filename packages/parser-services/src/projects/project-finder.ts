import path from 'node:path';
import picomatch from 'picomatch';
import type { DiskView } from '../disk/disk-view';
import type { CompilerOptions, ProgramSpec } from '../engines/engine';
import { childOf, includesPath, isJavaScriptFile, isSourceFile, parentOf } from '../paths';
import type { Settings } from '../settings';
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
  const search = new ConfigSearch(workspace);
  const named = settings.projects.length > 0 ? search.named(settings) : undefined;
  const inConfig = ({ file: configFile, spec }: Config, reason: string): Placement => ({
    name: configFile,
    spec,
    configFile,
    file,
    reason,
    trail: search.trail,
  });

  // A config that is named goes before one that another only references.
  for (const configFile of named ?? []) {
    const config = search.read(configFile);
    if (includesPath(config.spec.rootFiles, file)) return inConfig(config, 'parserOptions.project names it');
  }
  for (const start of named ?? search.above(file)) {
    for (const config of search.withReferences(start)) {
      if (!includesPath(config.spec.rootFiles, file)) continue;
      const isReferenced = config.file !== start;
      return inConfig(config, `it is the nearest to include the file${isReferenced ? `, through ${start}` : ''}`);
    }
  }

  const [nearest] = search.above(file);
  const isSaved = search.filesIn(parentOf(file), [path.basename(file)]).length > 0;
  const candidates = (named ?? (nearest ? [nearest] : [])).flatMap(start => configsWithOptions(search, start));
  for (const config of mayBuild && isSaved && isSourceFile(file) ? candidates : []) {
    if (isJavaScriptFile(file) && !config.spec.options.allowJs) continue;
    const { program, disk } = workspace.program(config.file, config.spec, file);
    search.trail.add(disk);
    if (program.treeOf(file)) return inConfig(config, 'a file that it includes imports the file');
  }

  const defaultProject = defaultProjectFor(file, settings, search);
  const config = defaultProject === undefined ? closestTo(file, candidates) : search.read(defaultProject);
  const loose = new LooseFiles(workspace, search, config);
  // The compilers go by the extension, so any other kind of file is given one.
  const nameInProgram = isSourceFile(file) ? file : `${file}.ts`;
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

/** A solution-style config has no options of its own, and stands for those beside it that it references. */
function configsWithOptions(search: ConfigSearch, file: string): Config[] {
  const config = search.read(file);
  const { rootFiles, references, directory, options } = config.spec;
  if (rootFiles.length > 0 || references.length === 0) return [config];
  const beside = references.filter(reference => parentOf(reference) === directory).map(other => search.read(other));
  return beside.length === 0 && (options.target ?? options.lib) !== undefined ? [config] : beside;
}

function closestTo(file: string, configs: readonly Config[]): Config | undefined {
  const depth = ({ spec }: Config): number =>
    file.startsWith(childOf(spec.directory, '')) ? spec.directory.length : 0;
  return configs.toSorted((first, second) => depth(second) - depth(first))[0];
}

function defaultProjectFor(file: string, settings: Settings, search: ConfigSearch): string | undefined {
  const { allowDefaultProject, defaultProject, baseDir } = settings;
  if (allowDefaultProject.length === 0) return defaultProject;
  const relative = path.relative(baseDir, file).replaceAll('\\', '/');
  if (!picomatch.isMatch(relative, [...allowDefaultProject], { dot: true })) return undefined;
  return defaultProject ?? search.filesIn(baseDir, ['tsconfig.json'])[0];
}
