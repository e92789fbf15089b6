import { createRequire } from 'node:module';
import type { DiskView } from '../disk/disk-view';
import { digest } from '../disk/observations';
import type { CompilerOptions } from '../engines/engine';
import { absolute, childOf, parentOf } from '../paths';

/**
 * Under Yarn Plug'n'Play the compiler asks Yarn where a package is, and no view of the disk sees the answer. So the map of
 * packages counts as an option, and an install renews the program and its fingerprints.
 */
export function withPackageMap(options: CompilerOptions, disk: DiskView): CompilerOptions {
  if (!process.versions.pnp) return options;
  const runtime = absolute(createRequire(__filename).resolve('pnpapi'));
  const texts = [runtime, childOf(parentOf(runtime), '.pnp.data.json')].map(file => disk.readFile(file));
  return { ...options, typewardPackageMap: digest(texts.join()) };
}
