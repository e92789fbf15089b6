import { createRequire } from 'node:module';
import { sep } from 'node:path';

/**
 * The exports of one of ESLint's modules, from each copy of ESLint that has been loaded.
 *
 * @param name Its path below `lib`.
 */
export function loadedFromEslint<Exports>(name: string): Exports[] {
  const modules = createRequire(__filename).cache;
  const ending = `/lib/${name}`.replaceAll('/', sep);
  return Object.keys(modules)
    .filter(path => path.endsWith(ending))
    .flatMap(path => (modules[path]?.exports as Exports | undefined) ?? []);
}
