import type { DiskView } from '../disk/disk-view';
import type { ProgramSpec } from '../engines/engine';
import { ancestorsOf, childOf, includesPath, isDeclarationFile, isSourceFile, parentOf } from '../paths';
import type { Config, ConfigSearch } from './config-search';
import { withPackageMap } from './plug-n-play';
import type { Workspace } from './workspace';

/** For a file with no tsconfig above it: what runs on a current Node or behind a bundler. */
const SOUND_DEFAULTS = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'preserve',
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  esModuleInterop: true,
};

const FORCE_MODULE_DETECTION = 3;
export const PACKAGE_MARKERS = ['tsconfig.json', 'jsconfig.json', 'package.json'];

export interface LooseProject {
  readonly name: string;
  readonly spec: ProgramSpec;
}

/** Programs for the files that no tsconfig includes. */
export class LooseFiles {
  readonly #workspace: Workspace;
  readonly #search: ConfigSearch;
  readonly #config: Config | undefined;

  /** @param config Where the options come from, if not from the defaults. */
  constructor(workspace: Workspace, search: ConfigSearch, config: Config | undefined) {
    this.#workspace = workspace;
    this.#search = search;
    this.#config = config;
  }

  /**
   * One program for all such files in a top-level folder of a package. The group follows from the disk alone, never from
   * which files were linted before, so that every process gives a file the same types.
   */
  withNeighbours(file: string): LooseProject {
    const home = this.#homeOf(file);
    const folder = [...ancestorsOf(file)].find(directory => parentOf(directory) === home && directory !== home);
    const sources = this.#search.paths(`sources ${folder ?? `${home} alone`}`, disk =>
      folder ? sourcesBelow(folder, disk) : sourcesIn(home, disk),
    );
    if (!includesPath(sources, file)) return this.alone(file);
    const declarations = this.#config
      ? undefined
      : this.#search.paths(`declarations ${home}`, disk => sourcesIn(home, disk).filter(isDeclarationFile));
    return this.#project(`the loose files of ${folder ?? home}`, home, [sources, declarations], spec => ({
      ...spec,
      rootFiles: [
        ...(declarations ?? spec.rootFiles.filter(isDeclarationFile)),
        ...sources.filter(source => !includesPath(spec.rootFiles, source)),
      ],
      // Scripts that only share a folder do not share their variables.
      options: { ...spec.options, moduleDetection: FORCE_MODULE_DETECTION },
    }));
  }

  /** For a file that a listing does not show, such as an unsaved one. All of them take turns in one project. */
  alone(file: string): LooseProject {
    const home = this.#homeOf(file);
    const { name, spec: shared } = this.#project(`the unsaved file in ${home}`, home, [], spec => spec);
    const spec = rememberedSpec(name, shared, [file], () => ({ ...shared, rootFiles: [...shared.rootFiles, file] }));
    return { name, spec };
  }

  #homeOf(file: string): string {
    for (const directory of ancestorsOf(file)) {
      if (this.#search.filesIn(directory, PACKAGE_MARKERS).length > 0) return directory;
    }
    return parentOf(file);
  }

  #project(title: string, home: string, inputs: unknown[], extend: (spec: ProgramSpec) => ProgramSpec): LooseProject {
    const name = `${title} (${this.#config?.file ?? 'default options'})`;
    const base = this.#config?.spec ?? this.#defaults(home);
    const spec = rememberedSpec(name, base, inputs, () =>
      extend({ ...base, options: { ...base.options, allowJs: true, noEmit: true, composite: false } }),
    );
    return { name, spec };
  }

  #defaults(home: string): ProgramSpec {
    const { engine, specs } = this.#workspace;
    // From TypeScript 6 on, packages in `@types` are left out unless they are asked for.
    const types = parseInt(engine.version) >= 6 ? { types: ['*'] } : {};
    const { value, disk: trail } = specs.get(`defaults ${home}`, disk => ({
      rootFiles: [],
      options: withPackageMap(engine.convertOptions({ ...SOUND_DEFAULTS, ...types }, home), disk),
      references: [],
      directory: home,
    }));
    this.#search.trail.add(trail);
    return value;
  }
}

const derivedSpecs = new WeakMap<ProgramSpec, Map<string, { inputs: unknown[]; spec: ProgramSpec }>>();

/** The same object for the same inputs, which is how a project knows that it need not be rebuilt. */
export function rememberedSpec(
  name: string,
  base: ProgramSpec,
  inputs: unknown[],
  create: () => ProgramSpec,
): ProgramSpec {
  let byName = derivedSpecs.get(base);
  if (!byName) {
    byName = new Map();
    derivedSpecs.set(base, byName);
  }
  let entry = byName.get(name);
  if (!entry?.inputs.every((input, index) => input === inputs[index])) {
    byName.set(name, (entry = { inputs, spec: create() }));
  }
  return entry.spec;
}

function sourcesIn(directory: string, disk: DiskView): string[] {
  return disk
    .list(directory)
    .files.filter(isSourceFile)
    .map(name => childOf(directory, name));
}

/** Leaves out nested packages, which group their own loose files, and symlinked folders, which may loop. */
function sourcesBelow(directory: string, disk: DiskView): string[] {
  const real = disk.realPath(directory);
  const below = disk
    .list(directory)
    .directories.filter(name => name !== 'node_modules' && !name.startsWith('.'))
    .filter(name => disk.realPath(childOf(directory, name)) === childOf(real, name))
    .map(name => childOf(directory, name))
    .filter(folder => !disk.list(folder).files.some(name => PACKAGE_MARKERS.includes(name)));
  return [...sourcesIn(directory, disk), ...below.flatMap(folder => sourcesBelow(folder, disk))];
}
