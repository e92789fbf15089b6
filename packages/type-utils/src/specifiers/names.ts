import type { NameTest } from '../declarations/package-contents';

/** One `name` of a specifier. */
export interface NamePattern {
  /** Of the whole name, since a property may have a dot in its own. */
  readonly test: NameTest;
  /** For `Owner.member` and `Owner.*`. */
  readonly qualified?: { readonly owner: NamePattern; readonly member: string };
}

export const ANY_MEMBER = '*';

/** @throws {SyntaxError} For a broken pattern. */
export function parseName(name: string): NamePattern {
  const [, source, flags = ''] = /^\/(.+)\/([imsu]*)$/s.exec(name) ?? [];
  if (source === undefined) return parsePlainName(name);
  const pattern = new RegExp(source, flags);
  return { test: candidate => pattern.test(candidate) };
}

function parsePlainName(name: string): NamePattern {
  const test: NameTest = candidate => candidate === name;
  const dot = name.lastIndexOf('.');
  if (dot <= 0) return { test };
  return { test, qualified: { owner: parsePlainName(name.slice(0, dot)), member: name.slice(dot + 1) } };
}
