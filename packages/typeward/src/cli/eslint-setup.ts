import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as eslint from 'eslint';
import { gitIgnores } from './gitignore';
import { UsageError } from './usage';

const load = createRequire(__filename);

/** The project's own ESLint if it has one, since its plugins were installed for that. */
function findEslint(): string {
  for (const from of [path.resolve('package.json'), __filename]) {
    try {
      return createRequire(from).resolve('eslint');
    } catch {
      continue;
    }
  }
  throw new UsageError('ESLint is not installed. Run `npm install --save-dev eslint`.');
}

export function loadEslint(): typeof eslint {
  return load(findEslint()) as typeof eslint;
}

/**
 * A module that ESLint does not export, or `undefined` if this version lacks it.
 *
 * @param name Its path below `lib`.
 */
export function loadFromEslint(name: string): unknown {
  const file = path.join(path.dirname(findEslint()), name);
  return fs.existsSync(file) ? load(file) : undefined;
}

export function gitIgnoredFiles(cwd: string): eslint.Linter.Config {
  // ESLint's types allow only patterns here, but it takes functions too.
  return { name: 'typeward/gitignore', ignores: [gitIgnores(cwd) as unknown as string] };
}
