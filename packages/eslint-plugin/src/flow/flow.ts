import type { Rule } from 'eslint';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Segment = Rule.CodePathSegment;

/** What a search does at a step: end with it, give this path up, or go on. */
export type Verdict = 'found' | 'stop' | undefined;

/** The order in which things can happen in each function, from ESLint's code paths. */
export class Flow {
  readonly #steps = new Map<Segment, TSESTree.Node[]>();
  readonly #segmentsOf = new Map<TSESTree.Node, readonly Segment[]>();
  /** A `catch` clause, and a `finally` block that was entered by `throw` or `return`. */
  readonly #abrupt = new Set<Segment>();
  readonly #finalizers = new Set<TSESTree.Node>();
  readonly #outer: (Segment[] | undefined)[] = [];
  /** `undefined` in a function that is not recorded. */
  #current: Segment[] | undefined;
  readonly listener: TSESLint.RuleListener;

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
        this.#current = records(node) ? [] : undefined;
      },
      onCodePathEnd: () => {
        this.#current = this.#outer.pop();
      },
      onCodePathSegmentStart: (segment: Segment, node: TSESTree.Node) => this.#enter(segment, node),
      onUnreachableCodePathSegmentStart: (_segment: Segment, node: TSESTree.Node) => {
        if (isFinalizer(node)) this.#finalizers.add(node);
      },
      onCodePathSegmentEnd: (segment: Segment) => {
        this.#current &&= this.#current.filter(other => other !== segment);
      },
      Identifier: (node: TSESTree.Node) => this.add(node),
      PrivateIdentifier: (node: TSESTree.Node) => this.add(node),
    };
    this.listener = listener as unknown as TSESLint.RuleListener;
  }

  /** Notes that a step happens now. */
  add(step: TSESTree.Node): void {
    if (this.#current) for (const segment of this.#current) this.#steps.get(segment)?.push(step);
  }

  /** Notes a step that a search can start from. `false` if it cannot run, or its function is not recorded. */
  addStart(step: TSESTree.Node): boolean {
    if (!this.#current?.length) return false;
    if (!this.#segmentsOf.has(step)) this.add(step);
    this.#segmentsOf.set(step, this.#current);
    return true;
  }

  /**
   * The nearest step after `start`, on any path, that `judge` finds. Ask once its function has ended.
   *
   * @param throughExceptions ESLint lets only the first step of a `try` block throw, and its end. So the paths into
   * `catch` and `finally` are neither all real nor complete.
   */
  search(
    start: TSESTree.Node,
    judge: (step: TSESTree.Node) => Verdict,
    throughExceptions: boolean,
  ): TSESTree.Node | undefined {
    const queue = (this.#segmentsOf.get(start) ?? []).map(segment => ({
      segment,
      from: (this.#steps.get(segment) ?? []).lastIndexOf(start) + 1,
    }));
    const seen = new Set<Segment>();
    paths: for (const { segment, from } of queue) {
      const steps = this.#steps.get(segment) ?? [];
      for (let index = from, step; (step = steps[index]); index++) {
        const verdict = judge(step);
        if (verdict === 'found') return step;
        if (verdict === 'stop') continue paths;
      }
      for (const next of segment.nextSegments) {
        if (seen.has(next) || (!throughExceptions && this.#abrupt.has(next))) continue;
        seen.add(next);
        queue.push({ segment: next, from: 0 });
      }
    }
    return undefined;
  }

  #enter(segment: Segment, node: TSESTree.Node): void {
    if (!this.#current) return;
    this.#current = [...this.#current, segment];
    const { parent } = node;
    this.#steps.set(segment, parent?.type === 'ForOfStatement' && parent.await && parent.left === node ? [parent] : []);
    // A `finally` block has several segments side by side. The first is the one for a normal end of the `try`.
    if (node.type === 'CatchClause' || this.#finalizers.has(node)) this.#abrupt.add(segment);
    else if (isFinalizer(node)) this.#finalizers.add(node);
  }
}

function isFinalizer(node: TSESTree.Node): boolean {
  return node.parent?.type === 'TryStatement' && node.parent.finalizer === node;
}
