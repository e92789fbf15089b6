import type { TSESTree } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';
import { membersOf, NO_SEARCH, type SearchSet, searchesByTopic } from './search-sets';

type Segment = Rule.CodePathSegment;

/** What a step means to the searches that come to it. Their numbers are their places in the list of starts. */
export interface Judge {
  /** Those that give this path up. */
  stops(step: TSESTree.Node): SearchSet;
  /** Those that, if they have not stopped, end with this step. */
  finds(step: TSESTree.Node): SearchSet;
  /** The searches to run, if not all. */
  readonly only?: SearchSet;
  /**
   * Whether to follow the paths into `catch` and `finally`. ESLint lets only the first step of a `try` block throw, and
   * its end, so they are neither all real nor complete.
   */
  readonly throughExceptions?: boolean;
}

/** Steps that always run one after the other. */
interface Block {
  readonly segment: Segment;
  readonly steps: TSESTree.Node[];
  /** A `catch` clause, or a `finally` block that was entered by `throw` or `return`. */
  readonly isAbrupt: boolean;
}

/** The steps of one function, and the ways between them. */
export class FunctionFlow<Start extends { readonly site: TSESTree.Node }> {
  readonly starts: Start[] = [];
  /** In the order of the code. */
  readonly #blocks: Block[] = [];
  readonly #finalizers = new Set<TSESTree.Node>();
  #current: Block[] = [];

  enter(segment: Segment, node: TSESTree.Node): void {
    const { parent } = node;
    const steps = parent?.type === 'ForOfStatement' && parent.await && parent.left === node ? [parent] : [];
    // A `finally` block has several segments side by side. The first is the one for a normal end of the `try`.
    const block = { segment, steps, isAbrupt: node.type === 'CatchClause' || this.#finalizers.has(node) };
    this.skip(node);
    this.#blocks.push(block);
    this.#current.push(block);
  }

  /** Notes a segment that cannot be reached. */
  skip(node: TSESTree.Node): void {
    if (node.parent?.type === 'TryStatement' && node.parent.finalizer === node) this.#finalizers.add(node);
  }

  leave(segment: Segment): void {
    this.#current = this.#current.filter(block => block.segment !== segment);
  }

  add(step: TSESTree.Node): void {
    for (const { steps } of this.#current) if (steps.at(-1) !== step) steps.push(step);
  }

  /** `false` if the code cannot run. */
  addStart(start: Start): boolean {
    if (this.#current.length === 0) return false;
    this.add(start.site);
    this.starts.push(start);
    return true;
  }

  hasStep(test: (step: TSESTree.Node) => unknown): boolean {
    return this.#blocks.some(({ steps }) => steps.some(test));
  }

  /**
   * For each start, the first step after it, on any path, that the judge finds. All searches go through the function
   * together: once, and a few more times for each level of loops.
   */
  search(starts: readonly Start[], judge: Judge): Map<Start, TSESTree.Node> {
    const found = new Map<Start, TSESTree.Node>();
    let open = judge.only ?? (1n << BigInt(starts.length)) - 1n;
    if (!open) return found;
    const startingAt = searchesByTopic(starts, ({ site }) => [site]);

    const passThrough = ({ steps }: Block, entering: SearchSet): SearchSet => {
      let running = entering & open;
      for (const step of steps) {
        const stopping = running && judge.stops(step);
        if (stopping) running &= ~stopping;
        const ending = running && running & judge.finds(step);
        if (ending) {
          for (const index of membersOf(ending, starts.length)) found.set(starts[index] as Start, step);
          running ^= ending;
          open ^= ending;
        }
        const starting = startingAt(step);
        if (starting) running |= starting & open;
      }
      return running;
    };

    const entering = new Map<Segment, SearchSet>();
    for (const { segment, isAbrupt } of this.#blocks)
      if (judge.throughExceptions || !isAbrupt) entering.set(segment, NO_SEARCH);
    const waiting = new Set(this.#blocks.map(({ segment }) => segment));
    while (waiting.size > 0) {
      for (const block of this.#blocks) {
        if (!waiting.delete(block.segment)) continue;
        const leaving = passThrough(block, entering.get(block.segment) ?? NO_SEARCH);
        for (const next of leaving ? block.segment.nextSegments : []) {
          const known = entering.get(next);
          if (known === undefined || (known | leaving) === known) continue;
          entering.set(next, known | leaving);
          waiting.add(next);
        }
      }
    }
    return found;
  }
}
