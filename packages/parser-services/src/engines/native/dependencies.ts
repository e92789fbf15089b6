import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Dependency } from '../engine';

export function nativeDependencies(api: native.API, project: native.Project, files: readonly string[]): Dependency[][] {
  const { program, checker } = project;
  const usages = files.map(file => {
    const { imports = [], moduleAugmentations = [] } = program.getSourceFile(file) ?? {};
    return ([...imports, ...moduleAugmentations] as nativeAst.StringLiteral[]).filter(usage => usage.text !== 'global');
  });
  const requests = usages.flat().map(usage => program.getResolvedModuleFromModuleSpecifier.gen(usage));
  const resolved = api.batch(...requests);

  const namesInProgram = new Map<string, string>(program.getSourceFileNames().map(file => [file, file]));
  // A second copy of a package stands for the first. An output of a referenced project stands for its source, which only
  // the symbol of the module tells.
  const nameInProgram = (file: string, usage: nativeAst.StringLiteral): string => {
    const known = namesInProgram.get(file) ?? program.getSourceFile(file)?.fileName;
    if (known !== undefined) return known;
    const declaration = usage.pos < 0 ? undefined : checker.getSymbolAtLocation(usage)?.valueDeclaration;
    const source = declaration && program.getSourceFile(declaration.path)?.fileName;
    if (source !== undefined) namesInProgram.set(file, source);
    return source ?? file;
  };

  let next = 0;
  return usages.map(list =>
    list.map(usage => {
      const file = resolved[next++]?.resolvedFileName;
      return { at: usage.end, name: usage.text, file: file && nameInProgram(file, usage) };
    }),
  );
}
