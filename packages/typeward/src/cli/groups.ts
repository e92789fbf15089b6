import fs from 'node:fs';
import path from 'node:path';
import type * as eslint from 'eslint';
import { configFor, configsBelow } from './config-files';
import { gitIgnoredFiles } from './eslint-setup';
import { isWithin, shortPath } from './file-paths';

/** Paths that one ESLint instance can lint. */
export interface Group {
  readonly paths: readonly string[];
  /** The outermost config of these paths. Without one, they get a preset. */
  readonly config: string | undefined;
  /** The folders below these paths that other groups have. */
  readonly leftOut?: readonly string[];
}

/** If the working directory has no config, each folder that has one is a group, and the rest is another. */
export async function groupByConfig(library: typeof eslint, given: readonly string[]): Promise<Group[]> {
  const rootConfig = configFor('.');
  if (rootConfig !== undefined) return [{ paths: given, config: rootConfig }];

  const globs = given.filter(entry => !fs.existsSync(entry));
  const paths =
    globs.length > 0 && configsBelow('.').length > 0
      ? [...given.filter(entry => !globs.includes(entry)), ...(await expand(library, globs))]
      : given;
  const unconfigured = paths.filter(entry => configFor(entry) === undefined);
  const nested = unconfigured.flatMap(configsBelow).map(config => shortPath(path.dirname(config)));
  const isOutermost = (folder: string): boolean =>
    !nested.some(other => other !== folder && isWithin(path.resolve(other), folder));

  const byConfig = new Map<string, string[]>();
  for (const entry of new Set([...paths, ...nested.filter(isOutermost)])) {
    const config = configFor(entry);
    const isCovered = nested.some(folder => folder !== entry && isWithin(path.resolve(folder), entry));
    if (config !== undefined && !isCovered) byConfig.set(config, [...(byConfig.get(config) ?? []), entry]);
  }
  const groups: Group[] = Array.from(byConfig, ([config, own]) => ({ paths: own, config }));
  const leftOut = nested.map(folder => path.resolve(folder));
  return unconfigured.length > 0 ? [{ paths: unconfigured, config: undefined, leftOut }, ...groups] : groups;
}

/** The files that ESLint takes these patterns to mean. */
async function expand({ ESLint }: typeof eslint, globs: string[]): Promise<string[]> {
  const parser = {
    parse(): never {
      throw new Error('Only the name is needed.');
    },
  };
  const overrideConfig = [gitIgnoredFiles(process.cwd()), { files: ['**/*.*'], languageOptions: { parser } }];
  // With the cache off, ESLint deletes the file that this names.
  const cacheLocation = 'node_modules/.cache/typeward/no-results.json';
  const results = await new ESLint({ overrideConfigFile: true, overrideConfig, cacheLocation }).lintFiles(globs);
  return results.map(({ filePath }) => filePath);
}
