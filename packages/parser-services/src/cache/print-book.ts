import type { DiskView } from '../disk/disk-view';
import { digest, findChanges, type Observations } from '../disk/observations';
import { rounds } from '../disk/rounds';
import type { CompiledProgram, Engine } from '../engines/engine';
import { log } from '../log';
import type { ProjectState } from '../projects/project';
import type { Placement } from '../projects/project-finder';
import { isHelperThread } from '../threads';
import { absorb, contradict, fromStored, noObservations, type StoredObservations, toStored } from './evidence';
import { buildGraph, type Graph } from './graph';
import { ProgramPrints } from './program-prints';
import type { Store } from './store';
import type { Subject } from './subjects';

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

/** One state of the program that a file is in. */
export interface PrintSource {
  readonly state: ProjectState;
  readonly placement: Placement;
  readonly engine: Engine;
}

const printKey = (file: string, subjects: readonly Subject[]): string =>
  subjects.length === 0 ? file : `${file} ${digest(JSON.stringify(subjects))}`;

const emptyEdition = (): Edition => ({ evidence: noObservations(), graphs: {}, prints: {} });

/** The fingerprints of the files below one tsconfig, kept between runs with the evidence that they still hold. */
export class PrintBook {
  readonly key: string;
  readonly #store: Store;
  #edition: Edition;
  /** The edition before the last change. Most of its nodes are still of use. */
  #outdated = emptyEdition();
  /** How much each reader had seen when it was last added to the evidence. */
  #absorbed = new WeakMap<object, number>();
  #checkedInRound = -1;
  #isUnsaved = false;
  readonly #programs = new WeakMap<CompiledProgram, ProgramPrints>();
  /** The states of a program share a view for as long as imports resolve as before. */
  readonly #latest = new WeakMap<DiskView, Graph>();

  constructor(store: Store, key: string) {
    this.key = key;
    this.#store = store;
    const stored = store.read(key) as StoredBook | undefined;
    this.#edition = stored ? { ...stored, evidence: fromStored(stored.evidence) } : emptyEdition();
  }

  /** The print of a file, if nothing that it was worked out from has changed. It loads no compiler. */
  lookUp(file: string, subjects: readonly Subject[]): string | undefined {
    if (this.#checkedInRound !== rounds.current) this.#check();
    return this.#edition.prints[printKey(file, subjects)];
  }

  /** Works out the print of a file in one state of its program, and keeps it unless unsaved text has a part in it. */
  enter(file: string, { state, placement, engine }: PrintSource, subjects: readonly Subject[]): string {
    const { name, trail, file: nameInProgram } = placement;
    let known = this.#programs.get(state.program);
    if (!known) {
      const graph = buildGraph(state, engine.syntaxKinds, this.#reusableNodes(name, state));
      this.#latest.set(state.disk, graph);
      this.#programs.set(state.program, (known = new ProgramPrints(state, graph)));
    }
    const print = known.printOf(nameInProgram, subjects);
    if (state.disk.overlaid.size > 0) return print;

    const sources = new Map<object, DiskView>([...trail].map(view => [view, view])).set(state.program, state.disk);
    // Each new subject has made the view of the program read more.
    const { subjectCount } = known;
    const amountOf = (identity: object): number => (identity === state.program ? subjectCount : 0);
    const news = (): [object, DiskView][] =>
      [...sources].filter(([identity]) => this.#absorbed.get(identity) !== amountOf(identity));
    if (news().some(([, view]) => contradict(this.#edition.evidence, view.seen, () => true))) this.#startOver();
    for (const [identity, view] of news()) {
      absorb(this.#edition.evidence, view.seen);
      this.#absorbed.set(identity, amountOf(identity));
    }
    const { graphs, prints } = this.#edition;
    if (graphs[name]?.graph !== known.graph)
      graphs[name] = { options: JSON.stringify(state.spec.options), graph: known.graph };
    this.#isUnsaved ||= prints[printKey(file, subjects)] !== print;
    prints[printKey(file, subjects)] = print;
    return print;
  }

  save(): void {
    if (!this.#isUnsaved) return;
    const write = (): void => {
      const record: StoredBook = { ...this.#edition, evidence: toStored(this.#edition.evidence) };
      this.#store.write(this.key, record);
    };
    if (!isHelperThread) write();
    else {
      this.#store.inTurn(this.key, () => {
        this.#addSaved();
        write();
      });
    }
  }

  /** Each worker of a run has the prints of only its own files. */
  #addSaved(): void {
    const saved = this.#store.read(this.key) as StoredBook | undefined;
    if (!saved) return;
    const { evidence, graphs, prints } = this.#edition;
    const theirs = fromStored(saved.evidence);
    const { edited, structural } = findChanges(theirs);
    if (structural ?? (edited.length > 0 || contradict(evidence, theirs, () => true))) return;
    absorb(evidence, theirs);
    this.#edition = { evidence, graphs: { ...saved.graphs, ...graphs }, prints: { ...saved.prints, ...prints } };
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
    this.#absorbed = new WeakMap();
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
