/*
 * `npm install git+…` installs the root package, and npm knows nothing of the workspace. So the root's `prepare` builds
 * every package into `dist/git`, where they import each other by path, and the root depends on all that they do.
 */
import fs from 'node:fs';
import path from 'node:path';
import { buildPackage } from './build-package';
import { ROOT } from './workspace';

/** The plugin is loaded to write its declarations, so it comes after what it imports. */
const ORDER = ['type-utils', 'parser-services', 'parser', 'eslint-plugin', 'migrate', 'typeward'];

function relink(file: string): void {
  const imports = /(require\(|import\(|from )(['"])@typeward\/([\w-]+)\2/g;
  const up = path.relative(path.dirname(file), path.join(ROOT, 'dist/git')).replaceAll('\\', '/');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(imports, `$1$2${up}/$3/index.js$2`));
}

async function main(): Promise<void> {
  for (const name of ORDER)
    await buildPackage(path.join(ROOT, 'packages', name), path.join(ROOT, 'dist/git', name), relink);
}

void main();
