import { posix } from 'node:path';
import type { Checker, TypeSymbol } from '../checker';
import type { Declaration } from '../checker/declaration-questions';
import type { NamedSymbol } from '../checker/module-questions';
import type { ProjectTypes } from './locations';
import { packageLookupOf } from './package-lookup';
import { declaredModule, isPackageName, splitSubpath, typedPackage, withNodePrefix } from './package-names';
import { normalize, pathWithin } from './paths';
import { perChecker } from './per-checker';

/** A test of a name. */
export type NameTest = (name: string) => boolean;

/** What one package, or one subpath of it, declares and exports in one program. */
export interface PackageContents {
  declares(declaration: Declaration): boolean;
  /** Whether it exports the symbol under a name that passes the test. */
  exports(symbol: TypeSymbol, test: NameTest): boolean;
  /** What the whole package exports under such names, each followed to its declaration. */
  exportsNamed(test: NameTest): readonly NamedSymbol[];
}

/** What a module exports under the names that pass a test, each followed to its declaration. */
export function moduleExports(checker: Checker, module: TypeSymbol | undefined, test: NameTest): NamedSymbol[] {
  return (module ? checker.exportsOf(module) : [])
    .filter(({ name }) => test(name))
    .map(({ name, symbol }) => ({ name, symbol: checker.resolveAlias(symbol) }));
}

export function includesSymbol(checker: Checker, exports: readonly NamedSymbol[], symbol: TypeSymbol): boolean {
  return exports.some(exported => checker.shareDeclaration(exported.symbol, symbol));
}

const NOTHING: PackageContents = { declares: () => false, exports: () => false, exportsNamed: () => [] };

const contentsByKey = perChecker((checker, key): PackageContents => {
  const [specifier = '', ...starts] = key.split('\0');
  const { name, subpath } = splitSubpath(typedPackage(specifier));
  if (!isPackageName(name)) return NOTHING;
  if (!subpath) return wholePackage(checker, name, starts);
  packageLookupOf(checker).dependOn({ about: 'package', specifier, starts });
  return subpathOf(checker, contentsByKey(checker, [name, ...starts].join('\0')), specifier, subpath);
});

/** @param specifier The package as it is imported. */
export function packageContents({ checker, project }: ProjectTypes, specifier: string): PackageContents {
  const configFolder = project.configFile === undefined ? [] : [posix.dirname(normalize(project.configFile))];
  return contentsByKey(checker, [specifier, ...configFolder, normalize(project.rootDir)].join('\0'));
}

function wholePackage(checker: Checker, name: string, starts: readonly string[]): PackageContents {
  const isNodeModule = name.startsWith('node:');
  const holdsFile = packageLookupOf(checker).holderOf(name, starts);

  function holdsModule(declared: string | undefined): boolean {
    const module = declaredModule(declared);
    if (module === undefined) return false;
    return (
      module === withNodePrefix(name) || (module.startsWith(name === 'node' ? 'node:' : `${name}/`) && !isNodeModule)
    );
  }

  // Any module of the package counts, since which of them are entries depends on who resolves them.
  const findModules = (): (TypeSymbol | undefined)[] => [
    ...checker.ambientModules().flatMap(module => (holdsModule(module.name) ? module.symbol : [])),
    ...(isNodeModule ? [] : checker.fileNames().filter(holdsFile)).map(file => checker.moduleOfFile(file)),
  ];
  let modules: ReturnType<typeof findModules> | undefined;
  const exportsByTest = new WeakMap<NameTest, NamedSymbol[]>();

  function exportsNamed(test: NameTest): NamedSymbol[] {
    modules ??= findModules();
    const exports = exportsByTest.get(test) ?? modules.flatMap(module => moduleExports(checker, module, test));
    exportsByTest.set(test, exports);
    return exports;
  }

  return {
    declares: ({ source, ambientModule, file }) => source !== 'lib' && (holdsModule(ambientModule) || holdsFile(file)),
    exports: (symbol, test) => includesSymbol(checker, exportsNamed(test), symbol),
    exportsNamed,
  };
}

function subpathOf(checker: Checker, whole: PackageContents, specifier: string, subpath: string): PackageContents {
  const ambientName = withNodePrefix(specifier);
  const ambient = checker.ambientModules().filter(({ name }) => withNodePrefix(name) === ambientName);
  const stem = (path: string): string => path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
  const importedBy = perChecker((_checker, file) => checker.importedModule(file, specifier));

  function isUnderSubpath(file: string): boolean {
    const folder = packageLookupOf(checker).folderOf(file);
    const rest = folder && pathWithin(folder.path, file);
    return rest !== undefined && `${stem(rest)}/`.startsWith(`${stem(subpath)}/`);
  }

  return {
    declares: declaration =>
      declaredModule(declaration.ambientModule) === ambientName ||
      (whole.declares(declaration) && isUnderSubpath(normalize(declaration.file))),
    exports(symbol, test) {
      const isIn = (module: TypeSymbol | undefined): boolean =>
        includesSymbol(checker, moduleExports(checker, module, test), symbol);
      if (ambient.some(module => isIn(module.symbol))) return true;
      // Asking every file is slow, so it comes last, and starts with the files that import rather than are imported.
      return (
        whole.exports(symbol, test) &&
        checker.fileNames().findLast(file => isIn(importedBy(checker, file))) !== undefined
      );
    },
    exportsNamed: test => whole.exportsNamed(test),
  };
}
