import { basename } from 'node:path';
import { ancestorsOf, childOf, parentOf } from '../paths';
import { stampOf } from './stamp';

/** Whether the disk ignores case at a path, which need not exist. One disk can have folders of both kinds. */
export function ignoresCase(path: string): boolean {
  for (const place of [path, ...ancestorsOf(path)]) {
    const name = basename(place);
    const otherName = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
    const { kind, id } = stampOf(place);
    if (kind !== 'missing' && otherName !== name) return stampOf(childOf(parentOf(place), otherName)).id === id;
  }
  return false;
}
