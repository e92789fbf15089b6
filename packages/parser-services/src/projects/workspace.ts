import type ts from 'typescript';
import { type Derived, DerivedValues } from '../disk/derived';
import type { DiskView } from '../disk/disk-view';
import { ClassicEngine } from '../engines/classic/engine';
import type { Engine, ProgramSpec } from '../engines/engine';
import type { InstalledCompiler } from '../engines/installed';
import { NativeEngine } from '../engines/native/engine';
import { TypewardError } from '../errors';
import { log } from '../log';
import { Project, type ProjectState } from './project';

/** Enough for an editor's open packages, and for a run that goes through a monorepo folder by folder. */
const MOST_PROGRAMS = 8;

/** The configs and programs of one compiler. */
export class Workspace {
  readonly engine: Engine;
  readonly specs = new DerivedValues<ProgramSpec>();
  readonly fileLists = new DerivedValues<readonly string[]>();
  /** In order of use, the latest last. */
  readonly #projects = new Map<string, Project>();
  /** Every extension met so far, so that a project keeps its files when linted files differ in the option. */
  readonly #extraExtensions = new Set<string>();

  constructor(engine: Engine) {
    this.engine = engine;
  }

  addExtensions(extensions: readonly string[]): void {
    if (this.engine.takesAnyExtension) for (const extension of extensions) this.#extraExtensions.add(extension);
  }

  config(file: string): Derived<ProgramSpec> {
    const extensions = [...this.#extraExtensions];
    const read = (disk: DiskView): ProgramSpec => {
      if (disk.isSaved(file)) return this.engine.readConfig(file, disk, extensions);
      throw new TypewardError(`There is no tsconfig at ${file}. Create it, or mend the path in parserOptions.`);
    };
    return this.specs.get(`${file}\n${extensions.join()}`, read);
  }

  program(name: string, spec: ProgramSpec, lintedFile: string): ProjectState {
    const project = this.#projects.get(name) ?? new Project(this.engine, name);
    this.#projects.delete(name);
    this.#projects.set(name, project);
    const state = project.current(spec, lintedFile);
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
