/** The names that a pattern such as `^(self|that)$` spells out, or `undefined` if it matches more than a list. */
export function namesMatching(pattern: string): string[] | undefined {
  const list = pattern.replace(/^\^|(?<!\\)\$$/g, '').replace(/^\((?:\?:)?(.*)\)$/, '$1');
  const names = list.split('|').map(name => name.replace(/\\([$.{}])/g, '$1'));
  return names.every(name => /^(?:[\w$.]+|\{\})$/.test(name)) ? names : undefined;
}

/** TSLint compiles a pattern without flags and ESLint with `u`, which forbids needless escapes such as `\-`. */
export function unicodePattern(pattern: string): string | undefined {
  const escaped = pattern.replace(/\\([^])/g, (escape, character: string) =>
    /[\w^$\\.*+?()[\]{}|/]/.test(character) ? escape : `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
  try {
    new RegExp(escaped, 'u');
    return escaped;
  } catch {
    return undefined;
  }
}
