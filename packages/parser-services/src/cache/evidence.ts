import { digestOf, isSameListing, type Observations, type SeenDirectory } from '../disk/observations';
import { provesUnchanged, type Stamp } from '../disk/stamp';

export interface StoredObservations {
  readonly files: [path: string, stamp: Stamp, digest: string][];
  readonly directories: [string, Stamp, [string, Stamp['kind']][], string[], SeenDirectory['listing'] | null][];
  readonly realPaths: [string, string][];
}

export function noObservations(): Observations {
  return { files: new Map(), directories: new Map(), realPaths: new Map() };
}

export function toStored({ files, directories, realPaths }: Observations): StoredObservations {
  return {
    files: Array.from(files, ([path, seen]) => [path, seen.stamp, digestOf(seen)]),
    directories: Array.from(directories, ([path, { stamp, probes, links, listing }]) => [
      path,
      stamp,
      [...probes],
      [...links],
      listing,
    ]),
    realPaths: [...realPaths],
  };
}

export function fromStored({ files, directories, realPaths }: StoredObservations): Observations {
  return {
    files: new Map(files.map(([path, stamp, digest]) => [path, { stamp, digest, text: undefined }])),
    directories: new Map(
      directories.map(([path, stamp, probes, links, listing]) => [
        path,
        { stamp, probes: new Map(probes), links: new Set(links), listing: listing ?? undefined },
      ]),
    ),
    realPaths: new Map(realPaths),
  };
}

/** Whether two readers were told different things. The text of a file counts only where `textCounts` says so. */
export function contradict(first: Observations, second: Observations, textCounts: (path: string) => boolean): boolean {
  const differ = <Value>(
    ours: ReadonlyMap<string, Value>,
    theirs: ReadonlyMap<string, Value>,
    test: (one: Value, other: Value, path: string) => boolean = (one, other) => one !== other,
  ): boolean => [...theirs].some(([path, other]) => ours.has(path) && test(ours.get(path) as Value, other, path));
  return (
    differ(first.realPaths, second.realPaths) ||
    differ(
      first.files,
      second.files,
      (one, other, path) =>
        one.stamp.kind !== other.stamp.kind || (textCounts(path) && digestOf(one) !== digestOf(other)),
    ) ||
    differ(
      first.directories,
      second.directories,
      (one, other) =>
        differ(one.probes, other.probes) ||
        Boolean(one.listing && other.listing && !isSameListing(one.listing, other.listing)),
    )
  );
}

/** Adds what another reader saw, keeping digests in place of texts. */
export function absorb(into: Observations, from: Observations): void {
  for (const [path, seen] of from.files)
    into.files.set(path, { stamp: seen.stamp, digest: digestOf(seen), text: undefined });
  for (const [path, target] of from.realPaths) into.realPaths.set(path, target);
  for (const [path, { stamp, probes, links, listing }] of from.directories) {
    const known = into.directories.get(path);
    into.directories.set(path, {
      // If the folder changed between the two looks, neither stamp vouches for all of the probes.
      stamp: known && !provesUnchanged(known.stamp, stamp) ? { ...stamp, isRacy: true } : stamp,
      probes: new Map([...(known?.probes ?? []), ...probes]),
      links: new Set([...(known?.links ?? []), ...links]),
      listing: listing ?? known?.listing,
    });
  }
}
