import fs from 'node:fs';
import path from 'node:path';
import type * as eslint from 'eslint';
import { isFolder, shortPath } from './file-paths';
import { gitIgnores } from './gitignore';
import { UsageError } from './usage';

/** In the order in which ESLint looks for them. */
const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(extension => `eslint.config.${extension}`);

function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map(name => path.join(folder, name)).find(file => fs.existsSync(file));
}

/** The ESLint config that governs a file or a folder. */
export function configFor(place: string): string | undefined {
  const absolute = path.resolve(place);
  for (let folder = isFolder(absolute) ? absolute : path.dirname(absolute); ; folder = path.dirname(folder)) {
    const config = configIn(folder);
    if (config !== undefined || path.dirname(folder) === folder) return config;
  }
}

/** The ESLint configs in the folders below one, each before those below it. */
export function configsBelow(top: string): string[] {
  const isIgnored = gitIgnores(process.cwd());
  const folders = isFolder(top) ? [path.resolve(top)] : [];
  const configs: string[] = [];
  for (const folder of folders) {
    const entries = entriesOf(folder);
    if (entries.some(({ name }) => CONFIG_NAMES.includes(name))) configs.push(configIn(folder) ?? folder);
    const below = entries.filter(
      entry => entry.isDirectory() && entry.name !== 'node_modules' && entry.name !== '.git',
    );
    folders.push(...below.map(({ name }) => path.join(folder, name)).filter(inner => !isIgnored(inner)));
  }
  return configs;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // ESLint reports it, unless the folder is ignored.
    return [];
  }
}

/** The value of `--config`. */
export function namedConfig(name: string | undefined): string | undefined {
  if (name === undefined || fs.statSync(name, { throwIfNoEntry: false })?.isFile()) return name && path.resolve(name);
  throw new UsageError(`--config is ${JSON.stringify(name)}, which is not a file. Check the path.`);
}

/**
 * The error to show for one that ESLint threw outside of any lint. ESLint does not say which config it was loading, so
 * each is tried by itself.
 */
export async function blameConfig(
  library: typeof eslint,
  configs: readonly string[],
  thrown: unknown,
): Promise<unknown> {
  for (const config of configs) {
    const cwd = path.dirname(config);
    const failure = await new library.ESLint({ cwd, overrideConfigFile: config })
      .calculateConfigForFile(path.join(cwd, 'file.ts'))
      .then(
        () => undefined,
        (error: unknown) => error,
      );
    if (failure !== undefined && textOf(failure) === textOf(thrown)) return brokenConfig(config, thrown);
  }
  // An entry is checked only when a file matches it.
  const [first] = configs;
  const isOfEntry = /^(?:Config\b|Key "|Error while loading rule)/.test(textOf(thrown));
  if (first === undefined || !isOfEntry) return thrown;
  return brokenConfig(first, thrown, configs.length > 1 ? ', or a config below it,' : '');
}

function brokenConfig(config: string, error: unknown, others = ''): UsageError {
  const cause = textOf(error).replace(/\n(?:Require stack:|Occurred while linting )[^]*/, '');
  return new UsageError(`The ESLint config ${shortPath(config)}${others} is broken: ${cause.trimEnd()}`);
}

function textOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
