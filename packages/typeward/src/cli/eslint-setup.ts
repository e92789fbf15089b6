import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as eslint from 'eslint';
import { gitIgnores } from './gitignore';
import { UsageError } from './usage';

/** The project's own ESLint if it has one, since its plugins were installed for that. */
export function loadEslint(): typeof eslint {
  for (const from of [path.resolve('package.json'), __filename]) {
    const load = createRequire(from);
    try {
      load.resolve('eslint');
    } catch {
      continue;
    }
    return load('eslint') as typeof eslint;
  }
  throw new UsageError('ESLint is not installed. Run `npm install --save-dev eslint`.');
}

/** The ESLint config that governs the working directory, or one of these paths. */
export async function findProjectConfig(
  { ESLint }: typeof eslint,
  paths: readonly string[],
): Promise<string | undefined> {
  const finder: { findConfigFile(file?: string): Promise<string | undefined> } = new ESLint();
  const inside = (entry: string): string =>
    fs.statSync(entry, { throwIfNoEntry: false })?.isDirectory() ? path.join(entry, 'file') : entry;
  for (const place of ['file', ...paths.map(inside)]) {
    const found = await finder.findConfigFile(path.resolve(place));
    if (found) return found;
  }
  return undefined;
}

export function gitIgnoredFiles(cwd: string): eslint.Linter.Config {
  // ESLint's types allow only patterns here, but it takes functions too.
  return { name: 'typeward/gitignore', ignores: [gitIgnores(cwd) as unknown as string] };
}
