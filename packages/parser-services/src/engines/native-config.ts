import type * as native from '@typescript/native/sync';
import type { DiskView } from '../disk/disk-view';
import { absolute, childOf, parentOf } from '../paths';
import { type ConfigProblem, throwIfBroken } from './config-errors';
import type { CompilerOptions, ProgramSpec } from './engine';

export function readNativeConfig(api: native.API, file: string, disk: DiskView): ProgramSpec {
  const { fileNames, options, projectReferences = [], errors } = api.parseConfigFile(file);
  // `parseConfigFile` reads past a syntax error without a word, so each config that it read is parsed by itself too.
  const syntaxErrors = [...disk.seen.files].flatMap(([path, { text }]) => {
    const error = text === undefined ? undefined : api.parseConfigFileTextToJson(path, text).error;
    return error ? [error] : [];
  });
  const problems = [...syntaxErrors, ...errors].map(({ code, text, fileName, startPosition }): ConfigProblem => ({
    code,
    text,
    file: fileName,
    position: startPosition,
  }));
  throwIfBroken(file, disk.readFile(file), problems);
  return {
    rootFiles: fileNames,
    options: withBaseUrlAsPaths({ ...options }),
    references: projectReferences.map(({ path }) => (path.endsWith('.json') ? path : childOf(path, 'tsconfig.json'))),
    directory: parentOf(file),
  };
}

/** TypeScript 7 ignores `baseUrl`, which would turn the imports of a project that still has it into `any`. */
function withBaseUrlAsPaths(options: CompilerOptions): CompilerOptions {
  const { baseUrl, paths, ...rest } = options as { baseUrl?: string; paths?: Record<string, string[]> };
  if (!baseUrl) return options;
  const mappings = Object.entries({ '*': ['*'], ...paths });
  const anchored = mappings.map(([pattern, targets]) => [pattern, targets.map(target => absolute(baseUrl, target))]);
  return { ...rest, paths: Object.fromEntries(anchored), pathsBasePath: baseUrl };
}
