import type ts from 'typescript';
import type { Classic, Native, OnClassic, OnNative } from './engines';
import type { TypeSymbol } from './handles';

export interface NamedSymbol {
  readonly name: string;
  readonly symbol: TypeSymbol;
}

/** The modules of a program, and what they export. */
export interface ModuleQuestions {
  /** Each file comes after those that it imports. */
  fileNames(): readonly string[];
  /** `undefined` for a script. */
  moduleOfFile(file: string): TypeSymbol | undefined;
  /** The modules that a `declare module 'name'` creates. */
  ambientModules(): readonly NamedSymbol[];
  /** The module that a file imports by this specifier, if it does. */
  importedModule(file: string, specifier: string): TypeSymbol | undefined;
  /** With those of `export *`. `export =` counts as `default`. A symbol may be an alias: see `resolveAlias`. */
  exportsOf(module: TypeSymbol): readonly NamedSymbol[];
}

function unquoted<Module extends { name: string }>(symbol: Module): { name: string; symbol: Module } {
  return { name: symbol.name.slice(1, -1), symbol };
}

function named<Export extends { name: string }>(
  exports: readonly Export[],
  assigned: Export | undefined,
): { name: string; symbol: Export }[] {
  const all = exports.map(symbol => ({ name: symbol.name, symbol }));
  return assigned ? [...all, { name: 'default', symbol: assigned }] : all;
}

export function classicModuleQuestions({ program, checker, compiler }: Classic): OnClassic<ModuleQuestions> {
  // Listing the exports of a module walks every `export *` of it.
  const exportsByModule = new Map<ts.Symbol, { name: string; symbol: ts.Symbol }[]>();
  return {
    fileNames: () => program.getSourceFiles().map(file => file.fileName),
    moduleOfFile(name) {
      const file = program.getSourceFile(name);
      return file && checker.getSymbolAtLocation(file);
    },
    ambientModules: () => checker.getAmbientModules().map(unquoted),
    importedModule(name, specifier) {
      const find = (node: ts.Node): ts.Symbol | undefined => {
        if (!compiler.isStringLiteralLike(node)) return node.forEachChild(find);
        const symbol = node.text === specifier ? checker.getSymbolAtLocation(node) : undefined;
        return symbol && symbol.flags & compiler.SymbolFlags.ValueModule ? symbol : undefined;
      };
      const file = program.getSourceFile(name);
      return file?.text.includes(specifier) ? find(file) : undefined;
    },
    exportsOf(module) {
      const exports =
        exportsByModule.get(module) ??
        named(checker.getExportsOfModule(module), module.exports?.get(compiler.InternalSymbolName.ExportEquals));
      exportsByModule.set(module, exports);
      return exports;
    },
  };
}

export function nativeModuleQuestions({ program, checker, compiler }: Native): OnNative<ModuleQuestions> {
  const { ESNext, CommonJS, None } = compiler.ModuleKind;
  return {
    fileNames: () => program.getSourceFileNames(),
    moduleOfFile: file => checker.getSymbolOfSourceFile(file),
    ambientModules: () => checker.getAmbientModules().map(unquoted),
    importedModule(file, specifier) {
      for (const mode of [ESNext, CommonJS, None]) {
        const target = program.getResolvedModule(file, specifier, mode)?.resolvedFileName;
        if (target && program.getSourceFileMetadata(target)) return checker.getSymbolOfSourceFile(target);
      }
      return undefined;
    },
    exportsOf: module =>
      named(
        checker.getExportsOfModule(module),
        [...module.getExports().values()].find(({ name }) => name === 'export='),
      ),
  };
}
