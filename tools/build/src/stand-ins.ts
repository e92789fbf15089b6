/*
 * Published, the stand-ins depend on each other under typescript-eslint's names. Some plugins load the parser by that
 * name, so it has to be installed, and ESLint refuses two copies of one plugin. In the workspace those names belong to
 * typescript-eslint itself, which the tests compare with.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Manifest } from './workspace';

export const INSTALLED_AS: ReadonlyMap<string, string> = new Map([
  ['@typeward/compat', 'typescript-eslint'],
  ['@typeward/compat-parser', '@typescript-eslint/parser'],
  ['@typeward/compat-plugin', '@typescript-eslint/eslint-plugin'],
]);

export function publishedDependency(name: string, range: string): [name: string, range: string] {
  const alias = INSTALLED_AS.get(name);
  return alias === undefined ? [name, range] : [alias, `npm:${name}@${range}`];
}

export function importByInstalledNames(dist: string, { name }: Manifest): void {
  if (!INSTALLED_AS.has(name)) return;
  const imported = /(?<=(?:require\(|import\(|from )['"])[^'"]+/g;
  for (const file of fs.readdirSync(dist).map(entry => path.join(dist, entry))) {
    const text = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(
      file,
      text.replace(imported, id => INSTALLED_AS.get(id) ?? id),
    );
  }
}
