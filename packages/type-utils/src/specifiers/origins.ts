import type { TypeSymbol } from '../checker';
import type { Declaration } from '../checker/declaration-questions';
import { declaringFile, isInProject, locationOf, type ProjectTypes } from '../declarations/locations';
import { includesSymbol, moduleExports, type NameTest, packageContents } from '../declarations/package-contents';
import { packageLookupOf } from '../declarations/package-lookup';
import { hasNodeModules, normalize } from '../declarations/paths';
import { ownersOf } from '../declarations/type-names';
import type { TypeOrValueSpecifier } from './format';
import { pathPattern } from './path-pattern';

/** The part of a specifier that says where a name comes from. */
export interface Origin {
  readonly from: 'anywhere' | 'file' | 'lib' | 'package';
  /** Whether a symbol comes from here under its own name. */
  declares(types: ProjectTypes, symbol: TypeSymbol): boolean;
  /** Whether a symbol is exported from here under a name that passes the test, whatever its own. */
  exports(types: ProjectTypes, symbol: TypeSymbol, test: NameTest): boolean;
  /** What is exported under such names, where that can be listed without reading the whole project. */
  exportsNamed?(types: ProjectTypes, test: NameTest): readonly TypeSymbol[];
}

export const anyName: NameTest = () => true;

export function originOf(specifier: TypeOrValueSpecifier): Origin {
  if (typeof specifier === 'string') return ANYWHERE;
  if (specifier.from === 'lib') return LIB;
  return specifier.from === 'file' ? fileOrigin(specifier.path) : packageOrigin(specifier.package);
}

const LIB: Origin = {
  from: 'lib',
  declares: ({ checker }, symbol) => checker.isBuiltIn(symbol),
  exports: () => false,
};

const ANYWHERE: Origin = {
  from: 'anywhere',
  declares: () => true,
  exports: (types, symbol, test) =>
    exportableDeclarations(types, symbol).some(declaration => {
      const location = locationOf(types, declaration);
      return location.from === 'package'
        ? packageContents(types, location.package).exports(symbol, test)
        : isExportedBy(types, declaration, symbol, test);
    }),
};

function exportableDeclarations({ checker }: ProjectTypes, symbol: TypeSymbol): readonly Declaration[] {
  const isMember = checker.symbolIs(symbol, 'method') || checker.symbolIs(symbol, 'accessor');
  return isMember || checker.isBuiltIn(symbol) ? [] : checker.declarationsOf(symbol);
}

function isExportedBy({ checker }: ProjectTypes, { file }: Declaration, symbol: TypeSymbol, test: NameTest): boolean {
  return includesSymbol(checker, moduleExports(checker, checker.moduleOfFile(file), test), symbol);
}

function fileOrigin(path: string | undefined): Origin {
  const matchesPath = path === undefined ? undefined : pathPattern(path);
  const reachesInstalled = path !== undefined && hasNodeModules(normalize(path));

  function holds(types: ProjectTypes, declaration: Declaration): boolean {
    const isOwn = isInProject(types, declaration);
    if (!matchesPath || declaration.source === 'lib') return isOwn;
    // A path can pick a file of a linked workspace package, but a glob does not stray into what is installed.
    const file = declaringFile(declaration);
    if (!isOwn && hasNodeModules(file) && !reachesInstalled) return false;
    const rootDir = normalize(types.project.rootDir);
    return matchesPath(rootDir, file) || matchesPath(packageLookupOf(types.checker).realFolder(rootDir), file);
  }

  return {
    from: 'file',
    declares: (types, symbol) => types.checker.declarationsOf(symbol).some(declaration => holds(types, declaration)),
    exports: (types, symbol, test) =>
      exportableDeclarations(types, symbol).some(
        declaration => holds(types, declaration) && isExportedBy(types, declaration, symbol, test),
      ),
  };
}

function packageOrigin(specifier: string): Origin {
  return {
    from: 'package',
    declares(types, symbol) {
      const { checker } = types;
      const contents = packageContents(types, specifier);
      return (
        checker.declarationsOf(symbol).some(declaration => contents.declares(declaration)) ||
        ownersOf(checker, symbol).some(owner => contents.exports(owner, anyName))
      );
    },
    exports: (types, symbol, test) => packageContents(types, specifier).exports(symbol, test),
    exportsNamed: (types, test) =>
      packageContents(types, specifier)
        .exportsNamed(test)
        .map(({ symbol }) => symbol),
  };
}
