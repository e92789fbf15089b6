import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';
import { FunctionFlow } from './function-flow';

type Segment = Rule.CodePathSegment;

/** Records the order in which things can happen in each function, from ESLint's code paths. */
export class Flow<Start extends { readonly site: TSESTree.Node }> {
  /** The functions, and the program, that have a start. Search them on `Program:exit`. */
  readonly functions: FunctionFlow<Start>[] = [];
  readonly listener: TSESLint.RuleListener;
  readonly #outer: (FunctionFlow<Start> | undefined)[] = [];
  /** `undefined` in a function that is not recorded. */
  #current: FunctionFlow<Start> | undefined;

  /**
   * The steps are the identifiers, each inner function where it is written, each turn of a `for await`, and whatever
   * is given to `add`.
   *
   * @param records Whether the code of a function, or of the program, is needed.
   */
  constructor(records: (owner: TSESTree.Node) => boolean) {
    const listener = {
      onCodePathStart: (_path: Rule.CodePath, node: TSESTree.Node) => {
        this.add(node);
        this.#outer.push(this.#current);
        this.#current = records(node) ? new FunctionFlow() : undefined;
      },
      onCodePathEnd: () => {
        this.#current = this.#outer.pop();
      },
      onCodePathSegmentStart: (segment: Segment, node: TSESTree.Node) => this.#current?.enter(segment, node),
      onUnreachableCodePathSegmentStart: (_segment: Segment, node: TSESTree.Node) => this.#current?.skip(node),
      onCodePathSegmentEnd: (segment: Segment) => this.#current?.leave(segment),
      Identifier: (node: TSESTree.Node) => this.add(node),
      PrivateIdentifier: (node: TSESTree.Node) => this.add(node),
    };
    this.listener = listener as unknown as TSESLint.RuleListener;
  }

  /** Notes that a step happens now. */
  add(step: TSESTree.Node): void {
    this.#current?.add(step);
  }

  /** Notes that a search can start from here, unless this code cannot run. */
  addStart(start: Start): void {
    if (this.#current?.addStart(start) && this.#current.starts.length === 1) this.functions.push(this.#current);
  }
}
