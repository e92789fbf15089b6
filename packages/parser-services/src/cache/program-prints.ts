import { PackageLookup } from '@typeward/type-utils';
import type { DiskView } from '../disk/disk-view';
import { digest, digestOf } from '../disk/observations';
import { childOf, includesPath, parentOf } from '../paths';
import type { ProjectState } from '../projects/project';
import { closureDigests } from './closures';
import type { Graph } from './graph';
import { packageDiskOf } from './package-disk';
import type { Subject } from './subjects';

/** Gives each file of a program a digest of all that can change the types in it, and what specifiers match there. */
export class ProgramPrints {
  readonly graph: Graph;
  readonly #state: ProjectState;
  readonly #lookup: PackageLookup;
  readonly #shapes: Closures;
  #origins: Closures | undefined;
  readonly #project: string;
  readonly #subjects = new Map<string, string>();

  constructor(state: ProjectState, graph: Graph) {
    const { spec, disk } = state;
    this.graph = graph;
    this.#state = state;
    this.#lookup = new PackageLookup(packageDiskOf(disk));
    const typeOfFolder = packageTypes(disk);
    this.#shapes = closuresOf(graph, file => `${graph[file]?.shape ?? ''} ${typeOfFolder(parentOf(file))}`);
    const referencedConfigs = [...disk.seen.files]
      .filter(([path]) => path.endsWith('.json') && !path.endsWith('/package.json') && !graph[path])
      .map(([path, seen]) => `${path} ${digestOf(seen)}`);
    this.#project = digest(JSON.stringify([spec.options, spec.references, referencedConfigs.sort()]));
  }

  /** How many subjects have been looked into. */
  get subjectCount(): number {
    return this.#subjects.size + (this.#origins ? 1 : 0);
  }

  printOf(file: string, subjects: readonly Subject[]): string {
    const further = subjects.map(subject => this.#describe(subject, file));
    return digest(JSON.stringify([this.#project, this.graph[file]?.text, this.#shapes.seenFrom(file), further]));
  }

  #describe(subject: Subject, file: string): string {
    if (subject.about === 'file') return this.printOf(subject.path, []);
    if (subject.about === 'origins')
      return (this.#origins ??= closuresOf(this.graph, other => this.#originOf(other))).seenFrom(file);
    const key = JSON.stringify(subject);
    const description =
      this.#subjects.get(key) ??
      (subject.about === 'link'
        ? this.#lookup.realFolder(subject.path)
        : this.#describePackage(subject.specifier, subject.starts));
    this.#subjects.set(key, description);
    return description;
  }

  #originOf(file: string): string {
    const { program, spec } = this.#state;
    const mayBeLinked = file in this.graph && !file.includes('/node_modules/') && !includesPath(spec.rootFiles, file);
    return JSON.stringify([this.#lookup.folderOf(file), mayBeLinked && program.isExternal(file)]);
  }

  #describePackage(specifier: string, starts: readonly string[]): string {
    const own = Object.keys(this.graph).filter(this.#lookup.holderOf(specifier, starts));
    const imported = Object.values(this.graph).flatMap(({ subpaths }) =>
      subpaths.flatMap(([name, target]) => (name === specifier ? target : [])),
    );
    const describe = (files: string[]): string[] =>
      [...new Set(files)].sort().map(file => file + this.#shapes.of(file));
    return digest(JSON.stringify([describe(own), describe(imported)]));
  }
}

/** Digests of the labels of files. */
interface Closures {
  /** Of a file, and all that its importers reach through it. */
  of(file: string): string;
  /** Of all that can be reached from within a file, globals included. */
  seenFrom(file: string): string;
}

function closuresOf(graph: Graph, labelOf: (file: string) => string): Closures {
  const files = Object.keys(graph);
  const digests = closureDigests(
    files,
    file => graph[file]?.imports ?? [],
    file => (file in graph ? labelOf(file) : ''),
  );
  const of = (file: string): string => digests.get(file) ?? file;
  const globals = digest(JSON.stringify(files.filter(file => graph[file]?.isGlobal).map(of)));
  return { of, seenFrom: file => JSON.stringify([globals, of(file), graph[file]?.hiddenImports.map(of)]) };
}

/** The `type` in the nearest package.json. All else that a compiler reads there shows in what the imports resolve to. */
function packageTypes(disk: DiskView): (folder: string) => string {
  const { readFile } = packageDiskOf(disk);
  const types = new Map<string, string>();
  return function typeOf(folder: string): string {
    let type = types.get(folder);
    if (type !== undefined) return type;
    const text = readFile(childOf(folder, 'package.json'));
    if (text !== undefined) type = typeIn(text);
    else type = parentOf(folder) === folder ? '' : typeOf(parentOf(folder));
    types.set(folder, type);
    return type;
  };
}

function typeIn(manifest: string): string {
  try {
    const { type } = JSON.parse(manifest) as { type?: unknown };
    return typeof type === 'string' ? type : '';
  } catch {
    // A compiler may make more of it.
    return digest(manifest);
  }
}
