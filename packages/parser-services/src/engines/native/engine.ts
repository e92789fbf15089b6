import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import { nativeChecker } from '@typeward/type-utils';
import type { DiskView } from '../../disk/disk-view';
import { rounds } from '../../disk/rounds';
import { log } from '../../log';
import type { CompiledProgram, CompilerOptions, Engine, ProgramSpec, SyntaxKinds } from '../engine';
import type { InstalledCompiler } from '../installed';
import { askAheadInBatches, computeInBatches, withoutBatches } from './batching/running';
import { includedComponents } from './components';
import { readNativeConfig } from './config';
import { nativeDependencies } from './dependencies';
import { nativeDiagnoser } from './diagnoser';
import { nativeLookups } from './lookups';
import { manifestsOf } from './manifests';
import { referencesWithOldResolution } from './old-resolution';
import { type NativeModules, NativeProcess } from './process';
import { mappedRequests, plainRequests, type ProgramRequests } from './program-requests';
import { refuseUnfitRuntime } from './start-errors';

/** Takes a snapshot, with the files that one program sees. */
type Read = (request: () => native.Snapshot) => native.Snapshot;

/** What the states of one program share. */
interface ProgramSource {
  readonly child: NativeProcess;
  readonly disk: DiskView;
  readonly read: Read;
  readonly requests: ProgramRequests;
}

/** TypeScript 7.1 and later, in a child process that is started when needed and again if it dies. */
export class NativeEngine implements Engine {
  readonly name = 'native';
  readonly takesAnyExtension = false;
  readonly version: string;
  readonly syntaxKinds: SyntaxKinds;
  readonly defaultTarget: number;
  readonly #modules: NativeModules;
  readonly #exports: object;
  #askedInRound = -1;
  #runsMappers = false;
  #process: NativeProcess | undefined;

  constructor(installed: InstalledCompiler) {
    refuseUnfitRuntime();
    const ast = installed.load('/ast') as typeof nativeAst;
    this.#modules = { sync: installed.load('/sync'), fs: installed.load('/fs') } as NativeModules;
    this.#exports = { ...this.#modules.sync, SyntaxKind: ast.SyntaxKind, NodeFlags: ast.NodeFlags };
    this.version = installed.version;
    this.syntaxKinds = ast.SyntaxKind;
    this.defaultTarget = this.#modules.sync.ScriptTarget.ES2025;
  }

  readConfig(file: string, disk: DiskView, extraExtensions: readonly string[], runsMappers = false): ProgramSpec {
    const child = this.#child();
    const spec = child.reading(disk, () => readNativeConfig(child.api, file, disk, runsMappers));
    const components = includedComponents(child, file, disk, extraExtensions);
    if (components.length === 0) return spec;
    // The option lets in a script in JavaScript without `allowJs`.
    const options = { ...spec.options, allowNonTsExtensions: true };
    return { ...spec, options, rootFiles: [...spec.rootFiles, ...components] };
  }

  convertOptions(json: object, directory: string): CompilerOptions {
    const config = { compilerOptions: json, files: [] };
    return { ...this.#child().api.parseJsonConfigFileContent(config, { configDirectory: directory }).options };
  }

  build(spec: ProgramSpec, disk: DiskView): CompiledProgram {
    const { mappersOf } = spec;
    // The child is told at its start whether it may run other programs.
    if (mappersOf !== undefined && !this.#runsMappers) {
      this.#runsMappers = true;
      this.close();
    }
    const child = this.#child();
    const references = child.reading(disk, () => referencesWithOldResolution(child.api, spec.references, disk));
    const standIns = new Map(references.standIns);
    const read: Read = request => child.reading(disk, request, standIns);
    const requests =
      mappersOf === undefined
        ? plainRequests(spec, references.configs)
        : child.reading(disk, () => mappedRequests(child.api, spec, mappersOf, references.configs, standIns));
    const request = { ...requests.create(), fileSystem: manifestsOf(spec.rootFiles, disk) };
    // A snapshot of its own, because each has its own cache of the disk, and so tells the view of all that it reads.
    return this.#compiled({ child, disk, read, requests }, spec.rootFiles, () => child.api.createSnapshot(request));
  }

  attempt<Result>(step: () => Result): Result {
    return withoutBatches(() => {
      // A child that is at work has just answered, and asking it again would mean waiting for that work.
      const isInDoubt = this.#askedInRound !== rounds.current && this.#process?.link.isBusy() === false;
      if (isInDoubt && !this.#process?.answers()) this.#discardChild();
      this.#askedInRound = rounds.current;
      try {
        return step();
      } catch (error) {
        if (!this.#process || this.#process.answers()) throw error;
        this.#discardChild();
      }
      return step();
    });
  }

  close(): void {
    this.#process?.close();
    this.#process = undefined;
  }

  #child(): NativeProcess {
    if (this.#process?.isRunning === false) this.#discardChild();
    return (this.#process ??= new NativeProcess(this.#modules, this.version, this.#runsMappers));
  }

  #discardChild(): void {
    log.program('the TypeScript process has died, and is started again');
    this.close();
  }

  #compiled(source: ProgramSource, roots: readonly string[], takeSnapshot: () => native.Snapshot): CompiledProgram {
    const { child, disk, read, requests } = source;
    const snapshot = read(takeSnapshot);
    const project = requests.projectIn(snapshot);
    const { program } = project;
    const dispose = (): void => {
      if (!child.isRunning) return;
      // A step that was started could not be finished on a disposed snapshot.
      child.link.finish();
      snapshot.dispose();
    };
    return {
      ...nativeLookups(
        child,
        project,
        nativeChecker(this.#exports, project, { computeInto: computeInBatches, askAhead: askAheadInBatches }),
      ),
      diagnoser: nativeDiagnoser(child, project, disk, this.#modules.sync.SymbolFlags),
      isUsable: () => child.isRunning,
      fileNames: () => program.getSourceFileNames(),
      isExternal: file => program.getSourceFileMetadata(file)?.isFromExternalLibrary ?? false,
      dependenciesOf: files => nativeDependencies(child.api, project, files),
      withEdits: (files, rootFiles) => {
        const changes = requests.update(project, files, rootFiles === roots ? undefined : rootFiles);
        const next = this.#compiled(source, rootFiles, () => snapshot.update(changes));
        dispose();
        return next;
      },
      dispose,
    };
  }
}
