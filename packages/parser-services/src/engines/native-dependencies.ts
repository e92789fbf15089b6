import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Dependency } from './engine';

export function nativeDependencies(api: native.API, program: native.Program, files: readonly string[]): Dependency[][] {
  const usages = files.map(file => {
    const { imports = [], moduleAugmentations = [] } = program.getSourceFile(file) ?? {};
    return ([...imports, ...moduleAugmentations] as nativeAst.StringLiteral[]).filter(usage => usage.text !== 'global');
  });
  const requests = usages.flat().map(usage => program.getResolvedModuleFromModuleSpecifier.gen(usage));
  const resolved = api.batch(...requests);
  let next = 0;
  return usages.map(list =>
    list.map(usage => ({ at: usage.end, name: usage.text, file: resolved[next++]?.resolvedFileName })),
  );
}
