import type { Checker, CompilerNode, Signature, Type, TypeSymbol } from '@typeward/type-utils';
import { failedImportBehind, watchForBlindness } from '../blind/blind-spots';
import type { FailedImport } from '../blind/failed-imports';
import { recordLint } from '../cache/tokens';
import { guardLint } from '../crashes/guard';
import type { TreeNode } from '../engines/engine';
import { askedBy } from '../engines/native/traffic';
import type { SyntaxNode } from '../nodes/node-locator';
import { absolute } from '../paths';
import type { ProjectOptions } from '../settings';
import { bindToForeignProgram } from './foreign-program';
import { type Binding, LintedFile, type ProjectInfo } from './linted-file';
import { perFile } from './per-file';
import { Releasable } from './releasable';
import { runWarmUps, type WarmUp } from './warm-ups';

/** The types of the file that is being linted. Nothing is loaded or built until the first member is used. */
export interface TypeServices {
  readonly checker: Checker;
  readonly project: ProjectInfo;
  /** The type of an expression after narrowing, of a declaration, or that a type node stands for. */
  readonly typeAt: (node: SyntaxNode) => Type;
  /** The symbol that an identifier declares or refers to. */
  readonly symbolAt: (node: SyntaxNode) => TypeSymbol | undefined;
  /** The type that the surrounding code expects of an expression. */
  readonly contextualType: (node: SyntaxNode) => Type | undefined;
  /** The overload that a call, `new` or tagged template uses. */
  readonly resolvedSignature: (node: SyntaxNode) => Signature | undefined;
  /** The signature that one function or method declares, whatever overloads it has. */
  readonly signatureOf: (node: SyntaxNode) => Signature | undefined;
  /** The import without types that keeps the compiler from knowing the type of a node, if that is the cause. */
  readonly failedImportAt: (node: SyntaxNode) => FailedImport | undefined;
  /** For the Checker's own questions about nodes. `undefined` for markup, such as a Svelte template's. */
  readonly nodeOf: (node: SyntaxNode) => CompilerNode | undefined;
  /**
   * Declares the questions that a rule is likely to ask, by type of node. Call it in `create`. On the native engine, the
   * warm-ups of all rules go to the compiler together before the first question, and the listeners then find the answers
   * waiting. A warm-up must only ask: it may be left out, or be broken off at a question and run again.
   *
   * @param options Set `isExact` if the listeners reuse what the warm-up finds, and do not ask again. A failed import that
   * it meets is then warned of.
   * @example
   * types.warmUp({ AwaitExpression: node => isPromise(types.checker, types.typeAt(node.argument)) });
   */
  warmUp<Node extends SyntaxNode>(questions: WarmUp<Node>, options?: { readonly isExact?: boolean }): void;
}

/** The part of ESLint's rule context that is needed. */
export interface RuleContextLike {
  readonly id?: string;
  readonly filename: string;
  readonly cwd: string;
  readonly languageOptions: { readonly parserOptions?: object | undefined };
  readonly sourceCode: { readonly text: string; readonly ast: SyntaxNode; readonly parserServices?: unknown };
}

const servicesOf = perFile(
  (context: RuleContextLike): LazyTypeServices => new LazyTypeServices(sourceOf(context), context.sourceCode),
);

/**
 * The types of the file that a rule is looking at, on either engine and under any parser.
 *
 * @example
 * const types = getTypeServices(context);
 * return { AwaitExpression(node) { isPromise(types.checker, types.typeAt(node.argument)); } };
 */
export function getTypeServices(context: RuleContextLike): TypeServices {
  return askedBy(context.id, servicesOf(context));
}

/** Runs the rules' warm-ups now, and not before the first question. */
export function runDeclaredWarmUps(context: RuleContextLike): void {
  servicesOf(context).warmBinding();
}

const lent = new WeakMap<object, SourceOfTypes>();

export const sourceOf = perFile((context: RuleContextLike) => lent.get(context.sourceCode) ?? sourceOfTypes(context));

/** Gives types to a tree that is not being linted, as a part of the lint of `file`. */
export function lendSource(sourceCode: object, file: LintedFile, bind: () => Binding): void {
  lent.set(sourceCode, { file, binding: new Releasable(bind) });
}

export function lintedFileOf(context: RuleContextLike): LintedFile {
  return sourceOf(context).file;
}

interface SourceOfTypes {
  readonly file: LintedFile;
  readonly binding: Releasable<Binding>;
}

function sourceOfTypes({ filename, cwd, languageOptions, sourceCode }: RuleContextLike): SourceOfTypes {
  const { typeward } = (sourceCode.parserServices ?? {}) as { typeward?: LintedFile };
  if (typeward) return { file: typeward, binding: new Releasable(() => typeward.bind()) };
  const options: ProjectOptions = languageOptions.parserOptions ?? {};
  const file = new LintedFile(absolute(cwd, filename), sourceCode.text, sourceCode.ast, options);
  guardLint(file.path);
  recordLint(file.path);
  file.announce();
  // Any rule may use another parser's program without Typeward's knowing.
  if ((sourceCode.parserServices as { program?: unknown } | undefined)?.program) file.dependOnProject();
  return { file, binding: new Releasable(() => bindToForeignProgram(file, sourceCode.parserServices) ?? file.bind()) };
}

class LazyTypeServices implements TypeServices {
  readonly #binding: Releasable<Binding>;
  /** Not in the binding, which outlives the lint, and would keep the tree alive. */
  readonly #located = new WeakMap<Binding, Map<SyntaxNode, CompilerNode | undefined>>();

  readonly #source: RuleContextLike['sourceCode'];
  readonly #warmUps: WarmUp[] = [];
  readonly #file: LintedFile;
  #isGuessing = false;

  constructor({ file, binding }: SourceOfTypes, source: RuleContextLike['sourceCode']) {
    this.#file = file;
    this.#binding = binding;
    this.#source = source;
  }

  readonly warmUp = <Node extends SyntaxNode>(questions: WarmUp<Node>, { isExact = false } = {}): void => {
    const asks = Object.entries(questions as WarmUp).map(([type, ask]) => [
      type,
      ask && ((node: SyntaxNode): unknown => ((this.#isGuessing = !isExact), ask(node))),
    ]);
    this.#warmUps.push(Object.fromEntries(asks) as WarmUp);
  };

  warmBinding(): Binding {
    const binding = this.#binding.get();
    if (this.#warmUps.length === 0) return binding;
    const warmUps = this.#warmUps.splice(0);
    if (binding.project.engine !== 'native') return binding;
    try {
      runWarmUps(warmUps, this.#source);
    } finally {
      this.#isGuessing = false;
    }
    return binding;
  }

  get checker(): Checker {
    return this.warmBinding().checker;
  }

  get project(): ProjectInfo {
    return this.#binding.get().project;
  }

  readonly nodeOf = (node: SyntaxNode): CompilerNode | undefined => {
    const binding = this.#binding.get();
    let located = this.#located.get(binding);
    if (!located) {
      located = new Map();
      this.#located.set(binding, located);
    }
    let found = located.get(node);
    if (!found) located.set(node, (found = binding.nodeOf(node) as CompilerNode | undefined));
    return found;
  };

  readonly typeAt = (node: SyntaxNode): Type => {
    const found = this.nodeOf(node);
    if (!found) return this.checker.keywordType('any');
    const located = (this.#binding.get().withCasts?.(found as unknown as TreeNode) ?? found) as CompilerNode;
    const type = this.checker.typeAt(located);
    // A warm-up may ask more than its rule does, and only on one engine.
    if (!this.#isGuessing) watchForBlindness(this.#file, this.#binding.get(), located, type);
    return type;
  };

  readonly failedImportAt = (node: SyntaxNode): FailedImport | undefined => {
    const located = this.nodeOf(node);
    return located && failedImportBehind(this.#binding.get(), located, this.checker.typeAt(located));
  };

  readonly symbolAt = (node: SyntaxNode): TypeSymbol | undefined => this.#ask('symbolAt', node);
  readonly contextualType = (node: SyntaxNode): Type | undefined => this.#ask('contextualType', node);
  readonly resolvedSignature = (node: SyntaxNode): Signature | undefined => this.#ask('resolvedSignature', node);
  readonly signatureOf = (node: SyntaxNode): Signature | undefined => this.#ask('declaredSignature', node);

  #ask<Question extends 'symbolAt' | 'contextualType' | 'resolvedSignature' | 'declaredSignature'>(
    question: Question,
    node: SyntaxNode,
  ): ReturnType<Checker[Question]> | undefined {
    const located = this.nodeOf(node);
    return located && (this.checker[question](located) as ReturnType<Checker[Question]>);
  }
}
