/* Matching for plugins that hold a `ts.Program`, with the signatures of typescript-eslint's functions. */
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type ts from 'typescript';
import { classicChecker, type CompilerNode, type Type } from '../checker';
import type { ProjectTypes } from '../declarations/locations';
import { normalize } from '../declarations/paths';
import { compileSpecifiers, wantedBy } from './compile';
import type { TypeOrValueSpecifier } from './format';
import type { TypeMatchOptions } from './match-type';
import { matchesCallableType } from './match-value';
import { type EstreeNode, findInProgram, spelledName } from './program-nodes';

/** A `ts.Program` of TypeScript 5 or 6. */
export interface ProgramLike {
  getTypeChecker(): unknown;
  getCompilerOptions(): object;
  getCurrentDirectory(): string;
}

/** A `ts.Type` of TypeScript 5 or 6. */
export interface TypeLike {
  readonly flags: number;
}

export interface ProgramMatchOptions {
  /** What `path` is relative to. A program does not know `tsconfigRootDir`, so the default is its tsconfig's folder. */
  readonly rootDir?: string | undefined;
}

let loaded: typeof ts | undefined;

function compiler(): typeof ts {
  loaded ??= createRequire(__filename)('typescript') as typeof ts;
  if (parseInt(loaded.version) < 7) return loaded;
  throw new Error(
    `Matching against a ts.Program needs TypeScript 5 or 6, but \`typescript\` is ${loaded.version}. ` +
      'Use getTypeServices with compileSpecifiers, which run on every version.',
  );
}

function typesOf(program: ProgramLike, { rootDir }: ProgramMatchOptions): ProjectTypes {
  const { configFilePath } = program.getCompilerOptions() as { configFilePath?: string };
  const configFile = configFilePath === undefined ? undefined : normalize(configFilePath);
  return {
    checker: classicChecker(compiler(), program),
    project: {
      configFile,
      rootDir: rootDir ?? (configFile === undefined ? program.getCurrentDirectory() : posix.dirname(configFile)),
    },
  };
}

/**
 * Whether a type is one that a specifier names.
 *
 * @example
 * typeMatchesSpecifier(services.getTypeAtLocation(node), { from: 'lib', name: 'Response' }, services.program);
 */
export function typeMatchesSpecifier(
  type: TypeLike,
  specifier: TypeOrValueSpecifier,
  program: ProgramLike,
  options: ProgramMatchOptions & TypeMatchOptions = {},
): boolean {
  return typeMatchesSomeSpecifier(type, [specifier], program, options);
}

/** Whether a type is one that the specifiers name. The members of a union may match different entries. */
export function typeMatchesSomeSpecifier(
  type: TypeLike,
  specifiers: readonly TypeOrValueSpecifier[] | undefined,
  program: ProgramLike,
  options: ProgramMatchOptions & TypeMatchOptions = {},
): boolean {
  const matcher = compileSpecifiers(specifiers);
  return !matcher.isEmpty && matcher.matchesType(typesOf(program, options), type as unknown as Type, options);
}

/**
 * Whether an expression refers to the value that a specifier names.
 *
 * @param node A name, a member access, or the key of one.
 * @param type The type of `node`.
 */
export function valueMatchesSpecifier(
  node: EstreeNode,
  specifier: TypeOrValueSpecifier,
  program: ProgramLike,
  type: TypeLike,
  options: ProgramMatchOptions = {},
): boolean {
  return valueMatchesSomeSpecifier(node, [specifier], program, type, options);
}

/** Whether an expression refers to a value that one of the specifiers names. */
export function valueMatchesSomeSpecifier(
  node: EstreeNode,
  specifiers: readonly TypeOrValueSpecifier[] | undefined,
  program: ProgramLike,
  type: TypeLike,
  options: ProgramMatchOptions = {},
): boolean {
  const matcher = compileSpecifiers(specifiers);
  if (!specifiers || matcher.isEmpty) return false;
  const types = typesOf(program, options);
  const { checker } = types;
  const found = findInProgram(compiler(), program as ts.Program, node, type as ts.Type) as unknown as CompilerNode[];
  const references = found.filter(candidate => checker.accessAt(candidate));
  if (references.length > 0) return references.every(reference => matcher.matchesValue(types, reference));

  // Not a name, or one that an outer parser such as Vue's has moved: only its type and its spelling are left.
  const wanted = specifiers.flatMap(wantedBy);
  const spelled = spelledName(node)?.text;
  const symbol = checker.symbolOf(type as unknown as Type);
  return (
    matchesCallableType(types, type as unknown as Type, wanted) ||
    (symbol !== undefined && checker.nameOf(symbol) === spelled && matcher.matchesSymbol(types, symbol)) ||
    (spelled !== undefined && wanted.some(({ name, origin }) => origin.from === 'anywhere' && name.test(spelled)))
  );
}
