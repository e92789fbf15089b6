import { digest } from '../disk/observations';

interface Visit {
  readonly name: string;
  readonly index: number;
  readonly edges: readonly string[];
  next: number;
  /** The lowest index that can be reached from here, as in Tarjan's algorithm. */
  low: number;
}

/**
 * For each name, a digest of its own label and of the labels of all that it reaches. The members of a cycle share one.
 * It does not recurse, since a chain of imports can be thousands long.
 */
export function closureDigests(
  names: Iterable<string>,
  edgesOf: (name: string) => readonly string[],
  labelOf: (name: string) => string,
): ReadonlyMap<string, string> {
  const digests = new Map<string, string>();
  const visits = new Map<string, Visit>();
  const unfinished: Visit[] = [];
  const start = (name: string): Visit => {
    const visit = { name, index: visits.size, low: visits.size, edges: edgesOf(name), next: 0 };
    visits.set(name, visit);
    unfinished.push(visit);
    return visit;
  };

  for (const root of names) {
    const path = visits.has(root) ? [] : [start(root)];
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const target = visit.edges[visit.next];
      if (target !== undefined) {
        const seen = visits.get(target);
        if (!seen) path.push(start(target));
        else visit.next++;
        if (seen && !digests.has(target)) visit.low = Math.min(visit.low, seen.low);
        continue;
      }
      path.pop();
      if (visit.low < visit.index) continue;
      const cycle = unfinished.splice(unfinished.lastIndexOf(visit));
      const parts = cycle.map(({ name, edges }) =>
        JSON.stringify([name, labelOf(name), edges.map(edge => digests.get(edge) ?? edge)]),
      );
      const shared = digest(parts.sort().join());
      for (const { name } of cycle) digests.set(name, shared);
    }
  }
  return digests;
}
