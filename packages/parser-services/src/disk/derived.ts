import { DiskView } from './disk-view';

export interface Derived<Value> {
  readonly value: Value;
  /** What the value was worked out from. */
  readonly disk: DiskView;
}

/** Values that are worked out from the disk, and again when what they were worked out from changes. */
export class DerivedValues<Value> {
  readonly #entries = new Map<string, Derived<Value>>();

  get(key: string, derive: (disk: DiskView) => Value): Derived<Value> {
    const known = this.#entries.get(key);
    if (known && !known.disk.isOutdated()) return known;
    this.#entries.delete(key);
    const disk = new DiskView();
    const value = derive(disk);
    // An equal value keeps its identity, which tells those that hold it that there is nothing to rebuild.
    const isEqual = known !== undefined && JSON.stringify(known.value) === JSON.stringify(value);
    const entry = { value: isEqual ? known.value : value, disk };
    this.#entries.set(key, entry);
    return entry;
  }
}
