import { posix } from 'node:path';
import type { Type, TypeSymbol } from '../checker';
import { type DeclarationLocation, type ProjectTypes, symbolLocations } from '../declarations/locations';
import { packageContents } from '../declarations/package-contents';
import { normalize } from '../declarations/paths';
import { keywordOf, namesOfSymbol, namesOfType, ownersOf } from '../declarations/type-names';
import { compileSpecifiers } from './compile';
import type { FileSpecifier, LibSpecifier, PackageSpecifier } from './format';
import { anyName } from './origins';

export type ProposedSpecifier = (FileSpecifier | LibSpecifier | PackageSpecifier) & { name: string };

/**
 * A specifier that matches a symbol, and as little else as can be. `undefined` if none does.
 *
 * @example
 * specifierForSymbol(types, symbol); // { from: 'package', name: 'FastifyReply.send', package: 'fastify' }
 */
export function specifierForSymbol(types: ProjectTypes, symbol: TypeSymbol): ProposedSpecifier | undefined {
  return candidatesFor(types, types.checker.resolveAlias(symbol)).find(candidate =>
    compileSpecifiers([candidate]).matchesSymbol(types, symbol),
  );
}

/** A specifier that matches a type. `undefined` if no single one does, as for a literal object or a union of two classes. */
export function specifierForType(types: ProjectTypes, type: Type): ProposedSpecifier | undefined {
  const { checker } = types;
  const bound = checker.constraintOf(type) ?? type;
  // A brand says more than the built-in type that it is put on.
  const isSpecific = ({ from }: ProposedSpecifier): boolean => from !== 'lib';
  const ofType = (part: Type): ProposedSpecifier[] => {
    const keyword = keywordOf(checker, part);
    const named = namesOfType(checker, part).flatMap(symbol => candidatesFor(types, symbol));
    return keyword === undefined ? named : [...named, { from: 'lib', name: keyword }];
  };
  const ofMembers = checker.membersOf(bound).flatMap(ofType);
  return [...ofType(type), ...ofType(bound), ...ofMembers.filter(isSpecific), ...ofMembers].find(candidate =>
    compileSpecifiers([candidate]).matchesType(types, type),
  );
}

function candidatesFor(types: ProjectTypes, symbol: TypeSymbol): ProposedSpecifier[] {
  const { checker } = types;
  // The compiler's names for literals start with two underscores, and those for modules with a quote.
  const names = namesOfSymbol(checker, symbol).filter(
    name => !/^(?:__(?:type|object|function|class)$|__[@#]|["/])/.test(name),
  );
  const locations = symbolLocations(types, symbol);
  const exported = locations.flatMap(location =>
    publicNames(types, symbol, location).map(name => specifierAt(types, location, name)),
  );
  const qualified = ownersOf(checker, symbol)
    .flatMap(owner => candidatesFor(types, owner))
    .flatMap(owner => names.map(name => ({ ...owner, name: `${owner.name}.${name}` })));
  return [...exported, ...qualified, ...locations.flatMap(at => names.map(name => specifierAt(types, at, name)))];
}

/** The names that a package exports a symbol under, best first: a bundler gives chunks one-letter names. */
function publicNames(types: ProjectTypes, symbol: TypeSymbol, location: DeclarationLocation): string[] {
  if (location.from !== 'package') return [];
  const { checker } = types;
  const own = namesOfSymbol(checker, symbol);
  const names = packageContents(types, location.package)
    .exportsNamed(anyName)
    .filter(exported => checker.shareDeclaration(exported.symbol, symbol))
    .map(({ name }) => (name === 'default' ? (own[0] ?? name) : name));
  return names.sort((a, b) => Number(own.includes(b)) - Number(own.includes(a)) || b.length - a.length);
}

function specifierAt({ project }: ProjectTypes, location: DeclarationLocation, name: string): ProposedSpecifier {
  if (location.from === 'lib') return { from: 'lib', name };
  if (location.from === 'package') return { from: 'package', name, package: location.package };
  const rootDir = normalize(project.rootDir);
  const isOtherDrive = !rootDir.startsWith(location.file.charAt(0));
  return {
    from: 'file',
    name,
    path: isOtherDrive ? location.file : posix.relative(`/${rootDir}`, `/${location.file}`),
  };
}
