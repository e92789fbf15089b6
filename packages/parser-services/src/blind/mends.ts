import { isBuiltin } from 'node:module';
import { readRealPath } from '../disk/reading';
import { stampOf } from '../disk/stamp';
import { absolute, ancestorsOf, childOf, isSourceFile, parentOf } from '../paths';
import type { FailedImport } from './failed-imports';

/** The likely way to give an import its types, going by the disk as it is now. */
export function mendFor({ name, file }: FailedImport): string {
  if (isBuiltin(name) || name.startsWith('node:'))
    return 'install @types/node, and add "node" to `types` in the tsconfig.';
  if (/^\.\.?(?:\/|$)|^\//.test(name)) {
    const target = absolute(parentOf(file), name.replace(/\?.*/, ''));
    if (stampOf(target).kind !== 'file') return 'check the path, or generate that file first.';
    if (/\.[cm]?jsx?$/.test(target)) return 'set `allowJs` in the tsconfig, or write a declaration file for it.';
    return isSourceFile(target)
      ? 'check that the file is a module that the compiler can read.'
      : 'declare the types of such files with `declare module`.';
  }
  const [installedAs] = /^(?:@[^/]+\/)?[^/@#~$][^/]*/.exec(name) ?? [];
  if (installedAs === undefined) return 'check the name, and `paths` in the tsconfig or `imports` in package.json.';
  const folder = Array.from(ancestorsOf(file), above => childOf(above, `node_modules/${installedAs}`)).find(
    path => stampOf(path).kind === 'directory',
  );
  if (folder === undefined) return 'install the dependencies, or check the name and `paths` in the tsconfig.';
  return readRealPath(folder).includes('/node_modules/')
    ? 'the package has no types under this name: check the name, or install its @types package.'
    : 'build that workspace package, or add it to `references` in the tsconfig.';
}
