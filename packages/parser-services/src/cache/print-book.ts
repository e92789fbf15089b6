import type { DiskView } from '../disk/disk-view';
import { findChanges, type Observations } from '../disk/observations';
import { rounds } from '../disk/rounds';
import type { CompiledProgram, Engine } from '../engines/engine';
import { log } from '../log';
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
  readonly key: string;
  readonly #store: Store;
  #edition: Edition;
  /** The edition before the last change. Most of its nodes are still of use. */
  #outdated = emptyEdition();
  #absorbed = new WeakSet<object>();
  #checkedInRound = -1;
  #isUnsaved = false;
  readonly #programs = new WeakMap<CompiledProgram, { graph: Graph; printOf(file: string): string }>();
  /** The states of a program share a view for as long as imports resolve as before. */
  readonly #latest = new WeakMap<DiskView, Graph>();

  constructor(store: Store, key: string) {
    this.key = key;
    this.#store = store;
    const stored = store.read(key) as StoredBook | undefined;
    this.#edition = stored ? { ...stored, evidence: fromStored(stored.evidence) } : emptyEdition();
  }

  /** The print of a file, if nothing that it was worked out from has changed. It loads no compiler. */
  lookUp(file: string): string | undefined {
    if (this.#checkedInRound !== rounds.current) this.#check();
    return this.#edition.prints[file];
  }

  /** Works out the print of a file in one state of its program, and keeps it unless unsaved text has a part in it. */
  enter(file: string, state: ProjectState, { name, trail, file: nameInProgram }: Placement, engine: Engine): string {
    let known = this.#programs.get(state.program);
    if (!known) {
      const graph = buildGraph(state, engine.syntaxKinds, this.#reusableNodes(name, state));
      this.#latest.set(state.disk, graph);
      this.#programs.set(state.program, (known = { graph, printOf: programPrints(state, graph) }));
    }
    const print = known.printOf(nameInProgram);
    if (state.disk.overlaid.size > 0) return print;

    const sources = new Map<object, DiskView>([...trail].map(view => [view, view])).set(state.program, state.disk);
    const news = (): [object, DiskView][] => [...sources].filter(([identity]) => !this.#absorbed.has(identity));
    if (news().some(([, view]) => contradict(this.#edition.evidence, view.seen, () => true))) this.#startOver();
    for (const [identity, view] of news()) {
      absorb(this.#edition.evidence, view.seen);
      this.#absorbed.add(identity);
    }
    const { graphs, prints } = this.#edition;
    if (graphs[name]?.graph !== known.graph)
      graphs[name] = { options: JSON.stringify(state.spec.options), graph: known.graph };
    this.#isUnsaved ||= prints[file] !== print;
    prints[file] = print;
    return print;
  }

  save(): void {
    if (!this.#isUnsaved) return;
    const record: StoredBook = { ...this.#edition, evidence: toStored(this.#edition.evidence) };
    this.#store.write(this.key, record);
  }

  #check(): void {
    const { evidence } = this.#edition;
    const stamps = (): string =>
      Array.from(evidence.files.values(), ({ stamp }) => `${stamp.id} ${stamp.isRacy}`).join();
    const before = stamps();
    const { edited, structural } = rounds.timeCheck(() => findChanges(evidence));
    this.#checkedInRound = rounds.current;
    if (structural ?? edited[0]) {
      log.cache('fingerprints are worked out again: %s', structural ?? `${edited.join(', ')} changed`);
      this.#startOver();
    } else if (stamps() !== before) this.#isUnsaved = true;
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
}
