import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import { ignoresCase, isAbsolute, isSamePath, normalize, pathWithin } from '../declarations/paths';

/** A test of files against the `path` of a specifier. Both `rootDir` and `file` are normalized and absolute. */
export function pathPattern(written: string): (rootDir: string, file: string) => boolean {
  const path = normalize(written);
  // Only the rest is a glob: the root may have brackets in its name.
  const [, up = '', rest = ''] = /^((?:\.\.\/)*)(.*)$/s.exec(path) ?? [];
  const isGlob = /[*?[{]|[+@!]\(/.test(rest);
  let glob: ((file: string) => boolean) | undefined;

  return (rootDir, file) => {
    const target = isAbsolute(path) ? file : pathWithin(normalize(`${rootDir}/${up}`), file);
    if (target === undefined) return false;
    if (isSamePath(file, file.slice(0, -target.length) + rest)) return true;
    return isGlob && (glob ??= compileGlob(rest, ignoresCase(file)))(target);
  };
}

function compileGlob(glob: string, nocase: boolean): (file: string) => boolean {
  const compile = createRequire(__filename)('picomatch') as typeof picomatch;
  // Routers name folders `(group)`, which picomatch would read as a group of a regular expression.
  const literal = glob.replace(/(?<![*?+@!])\(([^()]*)\)/g, '\\($1\\)');
  return compile(literal, { dot: true, nonegate: true, windows: false, nocase });
}
