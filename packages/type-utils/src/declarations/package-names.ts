import { isBuiltin } from 'node:module';

/** The package that typings are for: `x` for `@types/x`, `@scope/x` for `@types/scope__x`. Others keep their name. */
export function typedPackage(name: string): string {
  if (!name.startsWith('@types/')) return name;
  return name.slice('@types/'.length).replace(/^([^/]+?)__/, '@$1/');
}

/** The opposite of `typedPackage`. */
export function typingsPackage(name: string): string {
  return `@types/${name.replace(/^@([^/]+)\//, '$1__')}`;
}

/** One spelling for a module of Node, which its typings declare with or without the prefix. */
export function withNodePrefix(name: string): string {
  return isBuiltin(name) && !name.startsWith('node:') ? `node:${name}` : name;
}

/** `@acme/kit/net` is the subpath `net` of `@acme/kit`. `node:fs/promises` is a module by itself. */
export function splitSubpath(specifier: string): { name: string; subpath: string } {
  const parts = specifier.startsWith('node:') ? [specifier] : specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return { name: parts.slice(0, length).join('/'), subpath: parts.slice(length).join('/') };
}

/** A scope by itself, `.` and `..` are folders that hold many packages. */
export function isPackageName(name: string): boolean {
  return !/^(?:\.{0,2}|@[^/]*\/?)$/.test(name);
}

/** The module that a `declare module` is about, unless that is a file or a pattern such as `*.svg`. */
export function declaredModule(name: string | undefined): string | undefined {
  return name === undefined || /^\.\.?(?:\/|$)|^\/|^[A-Za-z]:[\\/]|\*/.test(name) ? undefined : withNodePrefix(name);
}
