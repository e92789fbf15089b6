import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import { isDeclarationFile } from '../../paths';
import type { Dependency } from '../engine';

type Resolving = ReturnType<native.Program['getResolvedModule']['gen']>;
type Resolved = ReturnType<native.Program['getResolvedModule']>;

/** `api.batch` takes its requests as arguments, and the stack holds only so many. */
const MOST_REQUESTS = 10_000;
/** `None`, `CommonJS` and `ESNext`. */
const RESOLUTION_MODES = [0, 1, 99] as native.ModuleKind[];

export function nativeDependencies(api: native.API, project: native.Project, files: readonly string[]): Dependency[][] {
  const { program, checker } = project;
  const usages = files.map(file => {
    const { imports = [], moduleAugmentations = [] } = program.getSourceFile(file) ?? {};
    return ([...imports, ...moduleAugmentations] as nativeAst.StringLiteral[]).filter(usage => usage.text !== 'global');
  });
  const resolved = askAll(api, usages.flat(), usage => program.getResolvedModuleFromModuleSpecifier.gen(usage));
  const implied = files.map(importer =>
    impliedImports(program, importer).flatMap(name => RESOLUTION_MODES.map(mode => ({ importer, name, mode }))),
  );
  const resolvedImplied = askAll(api, implied.flat(), ({ importer, name, mode }) =>
    program.getResolvedModule.gen(importer, name, mode),
  );

  const namesInProgram = new Map<string, string>(program.getSourceFileNames().map(file => [file, file]));
  // A second copy of a package stands for the first. An output of a referenced project stands for its source, which only
  // the symbol of the module tells.
  const nameInProgram = (file: string, usage?: nativeAst.StringLiteral): string => {
    const known = namesInProgram.get(file) ?? program.getSourceFile(file)?.fileName;
    if (known !== undefined) return known;
    const declaration = !usage || usage.pos < 0 ? undefined : checker.getSymbolAtLocation(usage)?.valueDeclaration;
    const source = declaration && program.getSourceFile(declaration.path)?.fileName;
    if (source !== undefined) namesInProgram.set(file, source);
    return source ?? file;
  };

  let [next, nextImplied] = [0, 0];
  return usages.map((list, index) => [
    ...list.map(usage => {
      const file = resolved[next++]?.resolvedFileName;
      return { at: usage.end, name: usage.text, file: file && nameInProgram(file, usage) };
    }),
    ...(implied[index] ?? []).flatMap(({ name }) => {
      const file = resolvedImplied[nextImplied++]?.resolvedFileName;
      return file ? { at: -1, name, file: nameInProgram(file) } : [];
    }),
  ]);
}

function askAll<Item>(api: native.API, items: readonly Item[], ask: (item: Item) => Resolving): Resolved[] {
  const parts = Array.from({ length: Math.ceil(items.length / MOST_REQUESTS) }, (_, part) =>
    items.slice(part * MOST_REQUESTS, (part + 1) * MOST_REQUESTS),
  );
  return parts.flatMap(part => api.batch(...part.map(ask)));
}

/** The JSX runtime and the helpers, which a file may import without saying so. */
function impliedImports(program: native.Program, importer: string): string[] {
  if (isDeclarationFile(importer)) return [];
  const { importHelpers, jsx, jsxImportSource = 'react' } = program.getCompilerOptions();
  const text = /\.(?:[cm]?ts|json)$/.test(importer) ? undefined : program.getSourceFile(importer)?.text;
  const named = Array.from(text?.matchAll(/@jsxImportSource\s+([^\s*]+)/gi) ?? [], ([, source]) => source);
  const sources = text !== undefined && (jsx || text.includes('@jsx')) ? [jsxImportSource, ...named] : [];
  const names = sources.flatMap(source => [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`]);
  return importHelpers ? [...names, 'tslib'] : names;
}
