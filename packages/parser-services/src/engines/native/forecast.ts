/*
 * Rules ask about the same kinds of place in every file: callees, say, or the objects of member accesses. Counting those
 * tells what to ask about a file before its rules have started, whichever rules they are.
 */
import type { TreeNode } from '../engine';

/** A question that no rule needs costs about half of what is saved by one that a rule does. */
const LEAST_SHARE = 0.35;
/** Counts are halved from here on, so that they follow a change of the rules. */
const MOST_SEEN = 4000;

/** For one kind of place: how many there were, and about how many each question was asked. */
interface Tally {
  seen: number;
  readonly asked: number[];
}

/** The kinds of a node and its parent, and whether it starts or ends the parent. */
function placeOf({ kind, pos, end }: TreeNode, parent: TreeNode): number {
  return (((kind << 10) | parent.kind) << 2) | (pos === parent.pos ? 2 : 0) | (end === parent.end ? 1 : 0);
}

/** Questions go by number. */
export class Forecast {
  readonly #questions: number;
  readonly #tallies = new Map<number, Tally>();

  constructor(questions: number) {
    this.#questions = questions;
  }

  /** To be called once for each node that a question is asked about. */
  note(question: number, node: TreeNode): void {
    const tally = node.parent && this.#tallies.get(placeOf(node, node.parent));
    if (tally) tally.asked[question] = Math.min(tally.seen, (tally.asked[question] as number) + 1);
  }

  /** For each question, the nodes of a file that it is likely to be asked about, in source order. */
  likelyIn(tree: TreeNode): TreeNode[][] {
    const likely = Array.from({ length: this.#questions }, (): TreeNode[] => []);
    const found = new Map<number, { count: number; lists: TreeNode[][] }>();
    const open = [tree];
    const children: TreeNode[] = [];
    const collect = (child: TreeNode): void => void children.push(child);
    for (let node = open.pop(); node; node = open.pop()) {
      if (node.parent) {
        const place = placeOf(node, node.parent);
        let entry = found.get(place);
        if (!entry)
          found.set(place, (entry = { count: 0, lists: likely.filter((_, at) => this.#isLikely(at, place)) }));
        entry.count++;
        for (const list of entry.lists) list.push(node);
      }
      node.forEachChild(collect);
      for (let child = children.pop(); child; child = children.pop()) open.push(child);
    }
    for (const [place, { count }] of found) this.#see(place, count);
    return likely;
  }

  #isLikely(question: number, place: number): boolean {
    const tally = this.#tallies.get(place);
    return tally !== undefined && (tally.asked[question] as number) >= tally.seen * LEAST_SHARE;
  }

  #see(place: number, count: number): void {
    const { seen, asked } = this.#tallies.get(place) ?? { seen: 0, asked: Array<number>(this.#questions).fill(0) };
    const weight = seen > MOST_SEEN ? 0.5 : 1;
    this.#tallies.set(place, { seen: seen * weight + count, asked: asked.map(times => times * weight) });
  }
}
