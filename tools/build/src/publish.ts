import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { packageFolders, readManifest, ROOT } from './workspace';

// The tarballs that `npm run pack` wrote are published as they are, so that what users get is what was tested.
for (const { name, version } of packageFolders().map(readManifest)) {
  const published = spawnSync('npm', ['view', `${name}@${version}`, 'version'], { encoding: 'utf8' }).stdout.trim();
  if (published === version) continue;
  const tarball = path.join(ROOT, 'dist/packs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
  execFileSync('npm', ['publish', tarball, '--access', 'public'], { stdio: 'inherit' });
}
