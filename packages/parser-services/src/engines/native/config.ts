import type * as native from '@typescript/native/sync';
import type { DiskView } from '../../disk/disk-view';
import { isSourceFile, parentOf } from '../../paths';
import { warnOnce } from '../../warnings';
import { type ConfigProblem, reportProblems } from '../config-errors';
import type { ProgramSpec } from '../engine';
import { configAt, withOldResolution } from './old-resolution';

export function readNativeConfig(api: native.API, file: string, disk: DiskView, runsMappers: boolean): ProgramSpec {
  const { fileNames, options, projectReferences = [], errors, raw } = api.parseConfigFile(file);
  // `parseConfigFile` reads past a syntax error without a word, so each config that it read is parsed by itself too.
  const syntaxErrors = [...disk.seen.files].flatMap(([path, { text }]) => {
    const error = text === undefined ? undefined : api.parseConfigFileTextToJson(path, text).error;
    return error ? [error] : [];
  });
  const { contentMappers } = (raw ?? {}) as { contentMappers?: unknown };
  const hasMappers = Array.isArray(contentMappers) && contentMappers.length > 0;
  const relevant = runsMappers ? errors : errors.filter(({ text }) => !/content mapper/i.test(text));
  const problems = [...syntaxErrors, ...relevant].map(({ code, text, fileName, startPosition }): ConfigProblem => ({
    code,
    text,
    file: fileName,
    position: startPosition,
  }));
  reportProblems(file, disk.readFile(file), problems);
  if (hasMappers && !runsMappers) {
    warnOnce(
      `The contentMappers of ${file} are not run, so what is imported from their files has no types. If you trust them, ` +
        'set `runExternalCode: true` in parserOptions, or pass --run-external-code to the `typeward` command.',
    );
  }
  return {
    // A mapped file joins the program where it is imported.
    rootFiles: fileNames.filter(name => isSourceFile(name) || name.endsWith('.json')),
    ...(hasMappers && runsMappers && { mappersOf: file }),
    options: withOldResolution(api, { ...options }),
    references: projectReferences.map(({ path }) => configAt(path)),
    directory: parentOf(file),
  };
}
