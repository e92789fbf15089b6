import type { DiskView } from '../disk/disk-view';
import { findChanges, type Observations } from '../disk/observations';
import { overlays } from '../disk/overlays';
import { rounds } from '../disk/rounds';
import type { CompiledProgram, Engine } from '../engines/engine';
import { log } from '../log';
import { childOf } from '../paths';
import type { ProjectState } from '../projects/project';
import type { Placement } from '../projects/project-finder';
import { absorb, contradict, fromStored, noObservations, type StoredObservations, toStored } from './evidence';
import { buildGraph, type Graph } from './graph';
import { programPrints } from './program-prints';
import type { Store } from './store';

interface StoredBook {
  readonly evidence: StoredObservations;
  readonly graphs: Edition['graphs'];
  readonly prints: Edition['prints'];
}

interface Edition {
  /** What the graphs and the prints were worked out from. */
  readonly evidence: Observations;
  /** By project. */
  readonly graphs: Record<string, { readonly options: string; readonly graph: Graph }>;
  readonly prints: Record<string, string>;
}

const emptyEdition = (): Edition => ({ evidence: noObservations(), graphs: {}, prints: {} });

/** The fingerprints of the files below one tsconfig, kept between runs with the evidence that they still hold. */
export class PrintBook {
  readonly store: Store;
  readonly engineName: string;
  readonly #key: string;
  readonly #home: string;
  #edition: Edition;
  /** The edition before the last change. Most of its nodes are still of use. */
  #outdated = emptyEdition();
  #absorbed = new WeakSet<object>();
  #checkedInRound = -1;
  #lastChange: number | undefined;
  #isUnsaved = false;
  readonly #programs = new WeakMap<CompiledProgram, { graph: Graph; printOf(file: string): string }>();
  /** The states of a program share a view for as long as only the text of files changes. */
  readonly #latest = new WeakMap<DiskView, Graph>();

  constructor(store: Store, key: string, home: string, engineName: string) {
    this.store = store;
    this.engineName = engineName;
    this.#key = key;
    this.#home = home;
    const stored = store.read(key) as StoredBook | undefined;
    this.#edition = stored ? { ...stored, evidence: fromStored(stored.evidence) } : emptyEdition();
  }

  /** The print of a file, if nothing that it was worked out from has changed. It loads no compiler. */
  lookUp(file: string): string | undefined {
    if (this.#checkedInRound !== rounds.current) this.#check();
    return this.#edition.prints[file];
  }

  /** The print of a file in one state of its program. */
  printIn(state: ProjectState, { name, file }: Placement, engine: Engine): string {
    let known = this.#programs.get(state.program);
    if (!known) {
      const graph = buildGraph(state, engine.syntaxKinds, this.#reusableNodes(name, state));
      this.#latest.set(state.disk, graph);
      this.#programs.set(state.program, (known = { graph, printOf: programPrints(state, graph) }));
    }
    return known.printOf(file);
  }

  /** Keeps a print that `printIn` has just given. */
  record(file: string, print: string, state: ProjectState, placement: Placement): void {
    const sources: [object, DiskView][] = [...placement.trail].map(view => [view, view]);
    sources.push([state.program, state.disk]);
    const isNews = ([identity]: [object, DiskView]): boolean => !this.#absorbed.has(identity);
    if (sources.filter(isNews).some(([, view]) => contradict(this.#edition.evidence, view.seen, () => true)))
      this.#startOver();
    for (const [identity, view] of sources.filter(isNews)) {
      absorb(this.#edition.evidence, view.seen);
      this.#absorbed.add(identity);
      this.#lastChange = undefined;
    }
    if (state.disk.overlaid.size > 0) return;
    this.#edition.graphs[placement.name] = {
      options: JSON.stringify(state.spec.options),
      graph: this.#programs.get(state.program)?.graph ?? {},
    };
    this.#edition.prints[file] = print;
    this.#saveSoon();
  }

  /** When the last thing changed that these prints depend on, in milliseconds since 1970. */
  lastChange(): number {
    if (this.#lastChange === undefined) {
      const { files, directories } = this.#edition.evidence;
      // Folders above the project, such as the home folder, change all the time and for other reasons.
      const isAbove = (path: string): boolean => path !== this.#home && this.#home.startsWith(childOf(path, ''));
      const folders = [...directories].filter(
        ([path, { stamp }]) => !isAbove(path) && !this.store.ownStamps.has(stamp.id),
      );
      this.#lastChange = [...files, ...folders].reduce((latest, [, { stamp }]) => Math.max(latest, stamp.changedAt), 0);
    }
    return Math.max(this.#lastChange, overlays.changedAt);
  }

  #check(): void {
    const { evidence } = this.#edition;
    const stamps = (): string =>
      Array.from(evidence.files.values(), ({ stamp }) => `${stamp.id} ${stamp.isRacy}`).join();
    const before = stamps();
    const { edited, structural } = rounds.timeCheck(() => findChanges(evidence));
    this.#checkedInRound = rounds.current;
    this.#lastChange = undefined;
    if (structural ?? edited[0]) {
      log.cache(
        'fingerprints of %s are worked out again: %s',
        this.#home,
        structural ?? `${edited.join(', ')} changed`,
      );
      this.#startOver();
    } else if (stamps() !== before) this.#saveSoon();
  }

  #startOver(): void {
    this.#outdated = this.#edition;
    this.#edition = emptyEdition();
    this.#absorbed = new WeakSet();
  }

  /** An import resolves as before if the options are the same, and the disk has given the compiler the same answers. */
  #reusableNodes(name: string, { disk, spec }: ProjectState): Graph {
    const latest = this.#latest.get(disk);
    if (latest) return latest;
    const edition = [this.#edition, this.#outdated].find(
      ({ graphs }) => graphs[name]?.options === JSON.stringify(spec.options),
    );
    const isSound =
      edition && disk.overlaid.size === 0 && !contradict(edition.evidence, disk.seen, path => path.endsWith('.json'));
    return (isSound && edition.graphs[name]?.graph) || {};
  }

  /** Once, after ESLint has asked for all of its fingerprints. */
  #saveSoon(): void {
    if (this.#isUnsaved) return;
    this.#isUnsaved = true;
    setImmediate(() => {
      this.#isUnsaved = false;
      const record: StoredBook = { ...this.#edition, evidence: toStored(this.#edition.evidence) };
      this.store.write(this.#key, record);
    });
  }
}
