/**
 * Some of the searches that run together, with one bit for each. So one pass over a function serves all of them, and a
 * step costs a machine word for each 64.
 */
export type SearchSet = bigint;

export const NO_SEARCH: SearchSet = 0n;
export const EVERY_SEARCH: SearchSet = -1n;

/** Sorts searches by what they are about, such as a variable. The result gives the set for one topic. */
export function searchesByTopic<Item, Topic>(
  searches: readonly Item[],
  topicsOf: (search: Item) => Iterable<Topic>,
): (topic: Topic) => SearchSet {
  const sets = new Map<Topic, SearchSet>();
  const setOf = (topic: Topic): SearchSet => sets.get(topic) ?? NO_SEARCH;
  searches.forEach((search, index) => {
    const bit = 1n << BigInt(index);
    for (const topic of topicsOf(search)) sets.set(topic, setOf(topic) | bit);
  });
  return setOf;
}

/** The numbers of the searches in a set. Halving skips a run of absent ones at once. */
export function membersOf(set: SearchSet, size: number, offset = 0, members: number[] = []): number[] {
  if (set === NO_SEARCH) return members;
  if (size === 1) {
    members.push(offset);
    return members;
  }
  const half = size >> 1;
  membersOf(BigInt.asUintN(half, set), half, offset, members);
  return membersOf(set >> BigInt(half), size - half, offset + half, members);
}
