import path from 'node:path';

/** An absolute path with forward slashes, as both compilers spell it. Every path in this package is one. */
export function absolute(...segments: string[]): string {
  const resolved = path.resolve(...segments);
  return path.sep === '/' ? resolved : resolved.replaceAll('\\', '/').replace(/^[a-z]:/, drive => drive.toUpperCase());
}

export function parentOf(file: string): string {
  return path.dirname(file);
}

export function childOf(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** The folders that hold a file, nearest first. */
export function* ancestorsOf(file: string): Generator<string> {
  for (let at = file, parent = parentOf(at); parent !== at; at = parent, parent = parentOf(at)) yield parent;
}

export const isSourceFile = (file: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file);
export const isJavaScriptFile = (file: string): boolean => /\.(?:[cm]?js|jsx)$/.test(file);
export const isDeclarationFile = (file: string): boolean => /\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(file);

const pathSets = new WeakMap<readonly string[], ReadonlySet<string>>();

/** `includes` in constant time, for a list that never changes. */
export function includesPath(paths: readonly string[], path: string): boolean {
  let set = pathSets.get(paths);
  if (!set) pathSets.set(paths, (set = new Set(paths)));
  return set.has(path);
}
