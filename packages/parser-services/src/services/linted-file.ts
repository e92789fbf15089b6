import { type Checker, packageLookupOf } from '@typeward/type-utils';
import { fingerprintIn } from '../cache/fingerprints';
import { packageDiskOf } from '../cache/package-disk';
import { forgetTypes, isCaching, recordCheck, recordLint, recordSubjects, recordTypes } from '../cache/tokens';
import { guardLint, isRetry } from '../crashes/guard';
import { type ComponentScript, isComponent, isRuneModule, languageOf } from '../disk/components';
import { isSameSource, overlays } from '../disk/overlays';
import { readRealPath } from '../disk/reading';
import { rounds } from '../disk/rounds';
import { isTooDeep, TOO_DEEP } from '../engines/classic/too-deep';
import type {
  CompiledProgram,
  CompilerOptions,
  ProgramSpec,
  SourceTree,
  SyntaxKinds,
  TreeNode,
} from '../engines/engine';
import type { Diagnoser } from '../engines/diagnostics';
import { requireCompiler } from '../engines/installed';
import { sendableText } from '../engines/native/text';
import { startCounting } from '../engines/native/traffic';
import { CompilerCrash, TypewardError } from '../errors';
import { log } from '../log';
import { allNodes } from '../nodes/estree-walk';
import { withCasts } from '../nodes/jsdoc-casts';
import { NodeLocator, type SyntaxNode } from '../nodes/node-locator';
import { absolute, isJavaScriptFile, isSourceFile, parentOf } from '../paths';
import { componentScript, programWithScript } from '../projects/component-project';
import { fromGivenPrograms } from '../projects/given-programs';
import type { ProjectState } from '../projects/project';
import { findOptions, findProject, type Placement } from '../projects/project-finder';
import { type Workspace, workspaceFor } from '../projects/workspace';
import { declinesTypes, type EngineName, type ProjectOptions, readSettings, type Settings } from '../settings';
import { rememberLint, takeLastLint } from './head-start';
import { noteMissingProgram } from './missing-program';

/** Where a file's types come from. */
export interface ProjectInfo {
  readonly engine: EngineName;
  readonly compilerVersion: string;
  /** Why the file got this engine, in words. */
  readonly engineReason: string;
  readonly configFile: string | undefined;
  /** Why the file got this project, in words. */
  readonly reason: string;
  /** What a `path` in a specifier is relative to: `tsconfigRootDir`, or else the folder of the tsconfig. */
  readonly rootDir: string;
}

/** A linted file in a program that holds its text. */
export interface Binding {
  readonly checker: Checker;
  readonly project: ProjectInfo;
  readonly classicProgram: object | undefined;
  readonly syntaxKinds: SyntaxKinds;
  /** Only for a file that a tsconfig or a given program holds. */
  readonly checking?:
    { diagnoser: Diagnoser; file: string; spec: ProgramSpec; configFile: string | undefined } | undefined;
  /** `undefined` for a node that an outer parser made up, which the compiler never saw. */
  readonly nodeOf: (node: SyntaxNode) => TreeNode | undefined;
  readonly treeOf: (file: string) => SourceTree | undefined;
  /** Where JSDoc can cast an expression: the node that has its type after that. */
  readonly withCasts?: ((node: TreeNode) => TreeNode) | undefined;
}

const lintedBefore = new Set<string>();

export function forgetLintedFiles(): void {
  lintedBefore.clear();
  takeLastLint();
}

/** One lint of one text. It costs next to nothing until `bind` is called. */
export class LintedFile {
  readonly path: string;
  readonly text: string;
  readonly options: ProjectOptions;
  /** An outer parser, such as Vue's, moves the nodes to their place in the whole file. */
  readonly #originalRanges: ReadonlyMap<SyntaxNode, readonly [number, number]> | undefined;
  /** The text is an outer parser's making, so no other file is to see it. */
  readonly #isScript: boolean;
  #isRelint: boolean | undefined;
  #hasLooked = false;
  #isRecorded = false;

  constructor(filePath: string, text: string, ast: SyntaxNode, options: ProjectOptions) {
    this.path = absolute(filePath);
    this.text = text;
    this.options = options;
    // Svelte's parser sets this option for the text to which it has added the types of runes.
    this.#isScript =
      isComponent(this.path) || (isRuneModule(this.path) && 'disallowAutomaticSingleRunInference' in options);
    const isOwnText = isSourceFile(this.path) && !this.#isScript;
    // ESLint sets this option. A plugin that parses the files which the linted one imports does not.
    if ('eslintScopeManager' in options) {
      guardLint(this.path);
      startCounting(this.path);
      recordLint(this.path);
      // An outer parser hands over each expression of a template first, and those are no earlier lints of the file.
      if (isOwnText) this.announce();
      this.#giveHeadStart();
    }
    if (!isOwnText)
      this.#originalRanges = new Map(allNodes(ast).map(node => [node, [node.range?.[0] ?? 0, node.range?.[1] ?? 0]]));
  }

  /** Makes this the text that other files see. */
  announce(): void {
    if (this.#isRelint !== undefined) return;
    this.#isRelint = lintedBefore.has(this.path);
    lintedBefore.add(this.path);
    // An outer parser also hands over single expressions of a template, which are not the file's text.
    if (isSourceFile(this.path) && !this.#isScript) overlays.lay(this.path, this.text);
  }

  /** The options that the file is compiled with. It builds no program. */
  compilerOptions(): CompilerOptions {
    this.dependOnProject();
    const { workspace, settings } = this.#prepare();
    if (settings.programs.length > 0) return fromGivenPrograms(workspace, settings.programs, this).spec.options;
    const options = workspace.engine.attempt(() => findOptions(workspace, this.path, settings));
    return { target: workspace.engine.defaultTarget, ...options };
  }

  /** For a lint that depends on the project in some other way than by asking `bind`, if its result may be cached. */
  dependOnProject(): void {
    if (!this.#isRecorded && isCaching(this.path)) this.bind();
  }

  /** Brings the file's project up to date, on the engine that the options choose unless one is given. */
  bind(engine?: EngineName): Binding {
    try {
      return this.#bind(engine);
    } catch (error) {
      // A caller may go on without types, but that result must not outlast the fault.
      forgetTypes(this.path);
      noteMissingProgram(undefined);
      throw error;
    }
  }

  /** As `bind`, with a program whose errors can be asked for. */
  bindForChecking(): Binding {
    this.#prepare().workspace.engine.prepareToCheck?.();
    recordCheck(this.path);
    return this.bind();
  }

  #bind(engine: EngineName | undefined): Binding {
    const { workspace, settings } = this.#prepare(engine);
    // Only the native engine sees mapped files, so the cache has to go by its program.
    if (engine === 'classic' && settings.runsMappers) this.dependOnProject();
    const binding = workspace.engine.attempt(() => {
      const first = this.#bindIn(workspace, settings);
      if (first) return first;
      // The file was written, moved or deleted after ESLint read it.
      rounds.start();
      if (!this.#isScript) overlays.lay(this.path, this.text);
      return this.#bindIn(workspace, settings);
    });
    if (binding) return binding;
    throw new TypewardError(
      `Cannot get the types of ${this.path}: the compiler does not hold the text that is being linted. ` +
        'If another program keeps rewriting the file, lint it again when that has finished.',
    );
  }

  #giveHeadStart(): void {
    const last = takeLastLint();
    if (!last || declinesTypes(this.options) || this.#isScript || !isSourceFile(this.path)) return;
    if (last.path !== this.path) return void last.ahead.prepare(this.path, this.text);
    try {
      this.bind();
      takeLastLint();
    } catch (error) {
      // The first rule that needs types reports it.
      if (!(error instanceof TypewardError)) throw error;
    }
  }

  locatorFor(tree: TreeNode, kinds: SyntaxKinds): Binding['nodeOf'] {
    const locator = new NodeLocator(tree, kinds);
    return node => {
      const range = this.#originalRanges ? this.#originalRanges.get(node) : node.range;
      return range && locator.locate(node, range);
    };
  }

  /** The nodes as the parser gave them, whatever an outer parser has made of the tree since. */
  originalNodes(): Iterable<SyntaxNode> | undefined {
    return this.#originalRanges?.keys();
  }

  #prepare(engine?: EngineName): { workspace: Workspace; settings: Settings } {
    const settings = readSettings(this.options, this.path);
    if (settings.programs.length > 0) forgetTypes(this.path);
    const choice = settings.programs.length > 0 ? 'classic' : (engine ?? settings.engine);
    const workspace = workspaceFor(requireCompiler(choice, this.path));
    this.announce();
    if (this.#isRelint && !this.#hasLooked) rounds.start();
    else rounds.startIfDue();
    this.#hasLooked = true;
    return { workspace, settings };
  }

  #currentProgram(
    workspace: Workspace,
    placement: Placement,
    settings: Settings,
    script?: ComponentScript,
  ): CompiledProgram {
    const { engine } = workspace;
    const used = { ...settings, engine: engine.name };
    let saved: ProjectState | undefined;
    const savedState = (): ProjectState =>
      (saved ??= workspace.program(placement.name, placement.spec, placement.file));
    // A file that two engines give types to is recorded by the first.
    if (!this.#isRecorded)
      recordTypes(this.path, used, subjects =>
        fingerprintIn(this.path, used, { state: savedState(), placement, engine }, subjects),
      );
    this.#isRecorded = true;
    const { program, disk } = (script && programWithScript(workspace, placement, script)) ?? savedState();
    packageLookupOf(program.checker, packageDiskOf(disk)).watch(recordSubjects.bind(undefined, this.path));
    return program;
  }

  #bindIn(workspace: Workspace, settings: Settings): Binding | undefined {
    const given = settings.programs.length > 0 ? fromGivenPrograms(workspace, settings.programs, this) : undefined;
    const placement = given ?? findProject(workspace, this.path, settings);
    const script =
      this.#isScript && !given?.program ? componentScript(placement, this.text, this.originalNodes() ?? []) : undefined;
    const { file, text } = script ?? { file: placement.file, text: this.text };
    if (!this.#isScript && (file !== this.path || !isSourceFile(this.path))) overlays.lay(file, text);
    const program = given?.program ?? this.#currentProgram(workspace, placement, settings, script);
    const tree = program.treeOf(file);
    if (tree && isTooDeep(tree)) throw new CompilerCrash(TOO_DEEP);
    if (!tree || !(isSameSource(text, tree.text) || isSameSource(sendableText(text), tree.text))) return undefined;

    const { configFile, reason, spec } = placement;
    const isRealPath = !placement.file.startsWith(this.path);
    const rootDir = isRealPath && settings.rootDir ? readRealPath(settings.rootDir) : settings.rootDir;
    log.project('%s gets %s: %s', this.path, placement.name, reason);
    const isJavaScript = isJavaScriptFile(file) || languageOf(text) === 'js';
    const { syntaxKinds } = workspace.engine;
    if (!isRetry()) program.ahead?.prepare(file);
    if (program.ahead && !script) rememberLint({ path: this.path, ahead: program.ahead });
    return {
      withCasts: isJavaScript ? node => withCasts(node, syntaxKinds) : undefined,
      checker: program.checker,
      checking:
        (given ?? placement.name === configFile) ? { diagnoser: program.diagnoser, file, spec, configFile } : undefined,
      classicProgram: program.classicProgram,
      syntaxKinds,
      project: {
        engine: workspace.engine.name,
        compilerVersion: workspace.engine.version,
        engineReason: `${settings.engine === 'auto' ? 'it follows the installed' : 'the option `engine` chose it, with'} TypeScript ${workspace.engine.version}`,
        configFile,
        reason,
        rootDir: rootDir ?? (configFile === undefined ? spec.directory : parentOf(configFile)),
      },
      nodeOf: this.locatorFor(tree, syntaxKinds),
      treeOf: other => program.treeOf(other),
    };
  }
}
