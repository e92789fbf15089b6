import type { ComponentScript } from '../disk/components';
import { DiskView } from '../disk/disk-view';
import type { CompiledProgram, Engine, ProgramSpec } from '../engines/engine';
import { log } from '../log';

/** One program, kept in step with the disk. */
export class Project {
  readonly #engine: Engine;
  readonly #name: string;
  #script: ComponentScript | undefined;
  #state: ProjectState | undefined;

  constructor(engine: Engine, name: string) {
    this.#engine = engine;
    this.#name = name;
  }

  /** The program for a spec as the disk is now, reusing all that has not changed. */
  current(spec: ProgramSpec, lintedFile: string, script?: ComponentScript): ProjectState {
    this.#script = script;
    const old = this.#state;
    // If anything below throws, the view has already forgotten the changes, so the old state must not be kept.
    this.#state = undefined;
    try {
      this.#state = old ? this.#renew(old, spec, lintedFile) : this.#build(spec, 'first use');
    } catch (error) {
      old?.program.dispose();
      throw error;
    }
    return this.#state;
  }

  dispose(): void {
    this.#state?.program.dispose();
    this.#state = undefined;
  }

  #renew(old: ProjectState, spec: ProgramSpec, lintedFile: string): ProjectState {
    const rebuild = (reason: string): ProjectState => {
      // The old program goes last, so that the new one finds its parsed files.
      const state = this.#build(spec, reason);
      old.program.dispose();
      return state;
    };
    if (!old.program.isUsable()) return rebuild('the compiler was reset');
    if (spec.options !== old.spec.options || spec.references !== old.spec.references)
      return rebuild('its options or its list of files changed');
    const changes = old.disk.takeChanges(lintedFile);
    if (changes.structural) return rebuild(changes.structural);
    const edited = [...new Set([...changes.edited, ...old.disk.show(this.#script)])];
    const manifest = edited.find(file => file.endsWith('.json'));
    if (manifest) return rebuild(`${manifest} changed`);
    if (edited.length === 0 && spec === old.spec) return old;
    log.program('updating %s: %s changed', this.#name, edited.join(', ') || 'its list of files');
    return { ...old, spec, program: old.program.withEdits(edited, spec.rootFiles) };
  }

  #build(spec: ProgramSpec, reason: string): ProjectState {
    log.program('building %s on the %s engine: %s', this.#name, this.#engine.name, reason);
    const disk = new DiskView();
    disk.show(this.#script);
    return { spec, disk, program: this.#engine.build(spec, disk) };
  }
}

export interface ProjectState {
  readonly spec: ProgramSpec;
  readonly disk: DiskView;
  readonly program: CompiledProgram;
}
