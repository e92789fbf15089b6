import fs from 'node:fs';
import path from 'node:path';
import { generateTypes } from '../../generate-types/src/generate-types';
import { bundleCode, SHARED_INDEX } from './bundle-code';
import { bundleRules } from './bundle-rules';
import { bundleTypes } from './bundle-types';
import { readManifest, sideEntries } from './workspace';

/** Changes the names of Typeward's packages in a file that has just been written. */
type Relink = (file: string) => void;

export async function buildPackage(folder: string, dist = path.join(folder, 'dist'), relink?: Relink): Promise<void> {
  const { name, bin } = readManifest(folder);
  fs.rmSync(dist, { recursive: true, force: true });
  const isPlugin = name === '@typeward/eslint-plugin';
  const plugins = isPlugin ? [await bundleRules(folder, dist, relink)] : [];
  for (const entry of bin ? ['index', 'cli'] : ['index']) {
    await bundleCode(path.join(folder, `src/${entry}.ts`), path.join(dist, `${entry}.js`), plugins);
    relink?.(path.join(dist, `${entry}.js`));
  }
  for (const entry of sideEntries(readManifest(folder)))
    await bundleCode(path.join(folder, `src/${entry}.ts`), path.join(dist, `${entry}.js`), [SHARED_INDEX]);
  await (isPlugin ? generateTypes(dist) : bundleTypes(folder, dist));
  relink?.(path.join(dist, 'index.d.ts'));
}

if (require.main === module) void buildPackage(process.cwd());
