import type ts from 'typescript';
import { type ComponentScript, isComponent } from '../disk/components';
import { type Derived, DerivedValues } from '../disk/derived';
import type { DiskView } from '../disk/disk-view';
import { ClassicEngine } from '../engines/classic/engine';
import { ConfigError } from '../engines/config-errors';
import type { Engine, ProgramSpec } from '../engines/engine';
import type { InstalledCompiler } from '../engines/installed';
import { NativeEngine } from '../engines/native/engine';
import { log } from '../log';
import { withPackageMap } from './plug-n-play';
import { Project, type ProjectState } from './project';

/** Enough for an editor's open packages, and for a run that goes through a monorepo folder by folder. */
const MOST_PROGRAMS = 8;

/** A broken config is kept too, so that what depends on its being broken is worked out again once it is mended. */
export type ReadConfig = ProgramSpec | { readonly problem: string };

/** The configs and programs of one compiler. */
export class Workspace {
  readonly engine: Engine;
  readonly specs = new DerivedValues<ProgramSpec>();
  readonly #configs = new DerivedValues<ReadConfig>();
  readonly fileLists = new DerivedValues<readonly string[]>();
  /** In order of use, the latest last. */
  readonly #projects = new Map<string, Project>();
  /** Every extension met so far, so that a project keeps its files when linted files differ in the option. */
  readonly #extraExtensions = new Set<string>();

  constructor(engine: Engine) {
    this.engine = engine;
  }

  addExtensions(extensions: readonly string[]): void {
    for (const extension of extensions) {
      if (this.engine.takesAnyExtension || isComponent(extension)) this.#extraExtensions.add(extension);
    }
  }

  config(file: string, runsMappers: boolean): Derived<ReadConfig> {
    const extensions = [...this.#extraExtensions];
    const read = (disk: DiskView): ReadConfig => {
      if (!disk.isSaved(file))
        return { problem: `There is no tsconfig at ${file}. Create it, or mend the path in parserOptions.` };
      try {
        const spec = this.engine.readConfig(file, disk, extensions, runsMappers);
        // That option is for the speed of an editor. Here it would leave an unbuilt reference without types.
        const options = { ...spec.options, disableSourceOfProjectReferenceRedirect: undefined };
        return { ...spec, options: withPackageMap(options, disk) };
      } catch (error) {
        if (error instanceof ConfigError) return { problem: error.message };
        throw error;
      }
    };
    return this.#configs.get(`${file}\n${extensions.join()}\n${runsMappers}`, read);
  }

  program(name: string, spec: ProgramSpec, lintedFile: string, script?: ComponentScript): ProjectState {
    const project = this.#projects.get(name) ?? new Project(this.engine, name);
    this.#projects.delete(name);
    this.#projects.set(name, project);
    const state = project.current(spec, lintedFile, script);
    for (const [idleName, idle] of this.#projects) {
      if (this.#projects.size <= MOST_PROGRAMS) break;
      log.program('dropping %s: least recently used', idleName);
      this.#projects.delete(idleName);
      idle.dispose();
    }
    return state;
  }
}

const workspaces = new Map<string, Workspace>();

/** Loads the compiler on first use. */
export function workspaceFor(compiler: InstalledCompiler): Workspace {
  let workspace = workspaces.get(compiler.manifestPath);
  if (!workspace) {
    const isNative = compiler.engine === 'native';
    workspace = new Workspace(isNative ? new NativeEngine(compiler) : new ClassicEngine(compiler.load() as typeof ts));
    workspaces.set(compiler.manifestPath, workspace);
  }
  return workspace;
}

export function closeWorkspaces(): void {
  for (const { engine } of workspaces.values()) engine.close();
  workspaces.clear();
}
