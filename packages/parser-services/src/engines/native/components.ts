import type { DiskView } from '../../disk/disk-view';
import { isComponent, languageOf, scriptName } from '../../disk/components';
import { parentOf } from '../../paths';
import type { NativeProcess } from './process';

const PACKAGE = '@typeward/components';

/**
 * The components that a config includes, by the names of their scripts. The compiler lists only the extensions that a
 * content mapper claims, so it is shown a config with one. Reading a config runs no mapper.
 */
export function includedComponents(
  child: NativeProcess,
  file: string,
  disk: DiskView,
  extraExtensions: readonly string[],
): string[] {
  const extensions = extraExtensions.filter(isComponent);
  if (extensions.length === 0) return [];
  const configDirectory = parentOf(file);
  const manifest = { name: PACKAGE, version: '1.0.0', typescript: { contentMapper: { exec: ['none'] } } };
  const standIns = new Map([[`${configDirectory}/node_modules/${PACKAGE}/package.json`, JSON.stringify(manifest)]]);
  const config = { extends: file, contentMappers: [{ package: PACKAGE, extensions }] };
  const parse = (): readonly string[] => child.api.parseJsonConfigFileContent(config, { configDirectory }).fileNames;
  return child
    .reading(disk, parse, standIns)
    .filter(isComponent)
    .map(component => scriptName(component, languageOf(disk.readFile(scriptName(component, 'ts')) ?? '')));
}
