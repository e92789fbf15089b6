import type { Checker, Type, TypeSymbol } from '../checker';
import type { Declaration } from '../checker/declaration-questions';
import { packageLookupOf } from './package-lookup';
import { declaredModule } from './package-names';
import { hasNodeModules, isOwnFile, normalize, pathWithin } from './paths';
import { namesOfType } from './type-names';

/** A program, and where its project is. What `getTypeServices` gives is one. */
export interface ProjectTypes {
  readonly checker: Checker;
  readonly project: {
    /** The absolute folder that relative paths start from. */
    readonly rootDir: string;
    readonly configFile?: string | undefined;
  };
}

/** Where one declaration lives. `file` is the absolute path of the declaring file, with forward slashes. */
export type DeclarationLocation =
  | { readonly from: 'lib'; readonly file: string }
  | { readonly from: 'package'; readonly package: string; readonly file: string }
  | { readonly from: 'file'; readonly file: string };

/** Whether the project has the declaring file as its own, whichever module that file speaks of. */
export function isInProject({ checker, project }: ProjectTypes, { file, source }: Declaration): boolean {
  if (source === 'lib') return false;
  const path = normalize(file);
  const rootDir = normalize(project.rootDir);
  if (hasNodeModules(path)) return isOwnFile(rootDir, path);
  const lookup = packageLookupOf(checker);
  lookup.dependOn({ about: 'origins' });
  if (source === 'project') return true;
  // A link has led out of node_modules: to a package of the workspace, or back into this one.
  const folder = lookup.folderOf(path);
  return !folder || pathWithin(folder.path, `${rootDir}/`) !== undefined;
}

/** The scripts of `App.vue` may be in the program as `App.vue.typeward.ts`. */
export function declaringFile({ file }: Declaration): string {
  return normalize(file).replace(/(?<=\.(?:vue|svelte))\.typeward\.\w+$/, '');
}

export function locationOf(types: ProjectTypes, declaration: Declaration): DeclarationLocation {
  const file = declaringFile(declaration);
  if (declaration.source === 'lib') return { from: 'lib', file };
  const name =
    declaredModule(declaration.ambientModule) ??
    (isInProject(types, declaration) ? undefined : packageLookupOf(types.checker).folderOf(file)?.name);
  return name === undefined ? { from: 'file', file } : { from: 'package', package: name, file };
}

/**
 * Where each declaration of a symbol lives. An import is followed to what it imports.
 *
 * @example
 * symbolLocations(types, symbol); // [{ from: 'package', package: 'node:test', file: '…/@types/node/test.d.ts' }]
 */
export function symbolLocations(types: ProjectTypes, symbol: TypeSymbol): DeclarationLocation[] {
  const { checker } = types;
  return checker.declarationsOf(checker.resolveAlias(symbol)).map(declaration => locationOf(types, declaration));
}

/** Where the alias of a type is declared, or else the type itself. A primitive or a bare union has no declaration. */
export function typeLocations(types: ProjectTypes, type: Type): DeclarationLocation[] {
  const [symbol = types.checker.symbolOf(type)] = namesOfType(types.checker, type);
  return symbol ? symbolLocations(types, symbol) : [];
}
