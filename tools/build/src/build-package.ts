import fs from 'node:fs';
import path from 'node:path';
import { generateTypes } from '../../generate-types/src/generate-types';
import { bundleCode } from './bundle-code';
import { bundleTypes } from './bundle-types';
import { readManifest } from './workspace';

/** Changes the names of Typeward's packages in a file that has just been written. */
type Relink = (file: string) => void;

export async function buildPackage(folder: string, dist = path.join(folder, 'dist'), relink?: Relink): Promise<void> {
  const { name, bin } = readManifest(folder);
  fs.rmSync(dist, { recursive: true, force: true });
  for (const entry of bin ? ['index', 'cli'] : ['index']) {
    await bundleCode(path.join(folder, `src/${entry}.ts`), path.join(dist, `${entry}.js`));
    relink?.(path.join(dist, `${entry}.js`));
  }
  await (name === '@typeward/eslint-plugin' ? generateTypes(dist) : bundleTypes(folder, dist));
  relink?.(path.join(dist, 'index.d.ts'));
}

if (require.main === module) void buildPackage(process.cwd());
