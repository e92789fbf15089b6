import type * as native from '@typescript/native/sync';
import type { DiskView } from '../../disk/disk-view';
import { parentOf } from '../../paths';
import { type ConfigProblem, throwIfBroken } from '../config-errors';
import type { ProgramSpec } from '../engine';
import { configAt, withOldResolution } from './old-resolution';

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
    options: withOldResolution(api, { ...options }),
    references: projectReferences.map(({ path }) => configAt(path)),
    directory: parentOf(file),
  };
}
