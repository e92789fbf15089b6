import type ts from 'typescript';
import type { Dependency } from '../engine';

/** Members that every version from 5.4 to 6.0 has, and that its declarations leave out. */
interface ProgramInternals {
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
}

interface FileInternals {
  readonly redirectInfo?: { readonly redirectTarget: ts.SourceFile };
  readonly imports: readonly ts.StringLiteralLike[];
  readonly moduleAugmentations: readonly (ts.StringLiteral | ts.Identifier)[];
}

/** Of two copies of one version of a package, the compiler reads the first, and lets it stand for the other. */
export function originalOf(file: ts.SourceFile): ts.SourceFile {
  return (file as ts.SourceFile & FileInternals).redirectInfo?.redirectTarget ?? file;
}

export function classicFileNames(program: ts.Program): string[] {
  return program
    .getSourceFiles()
    .filter(file => originalOf(file) === file)
    .map(({ fileName }) => fileName);
}

export function isExternalFile(program: ts.Program, fileName: string): boolean {
  const file = program.getSourceFile(fileName);
  return file !== undefined && program.isSourceFileFromExternalLibrary(file);
}

export function classicDependencies(compiler: typeof ts, program: ts.Program, fileName: string): Dependency[] {
  const file = program.getSourceFile(fileName) as ts.SourceFile & FileInternals;
  return [...file.imports, ...file.moduleAugmentations].filter(compiler.isStringLiteralLike).map(usage => {
    const mode = program.getModeForUsageLocation(file, usage);
    const resolved = (program as unknown as ProgramInternals).getResolvedModule(file, usage.text, mode)?.resolvedModule;
    // An output of a referenced project stands for its source, and `getSourceFile` knows which.
    const target = resolved && program.getSourceFile(resolved.resolvedFileName);
    return { at: usage.end, name: usage.text, file: target ? originalOf(target).fileName : resolved?.resolvedFileName };
  });
}
