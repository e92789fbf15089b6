import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createFolder, run } from '@typeward/testing';
import { tarballs } from '../consumer';

export interface Registry {
  readonly url: string;
  stop(): Promise<void>;
}

/** Publishing would date the packages now, and the installs take nothing that is new. */
const PUBLISHED = '2026-01-01T00:00:00.000Z';

/** The files in which Verdaccio keeps a package. */
function storedFiles(name: string, tarball: string): Record<string, object> {
  const manifest = JSON.parse(run('.', ['tar', '-xOzf', tarball, 'package/package.json']).stdout) as {
    version: string;
  };
  const { version } = manifest;
  const bytes = fs.readFileSync(tarball);
  const file = `${path.basename(name)}-${version}.tgz`;
  const dist = {
    tarball: `http://127.0.0.1/${name}/-/${file}`,
    integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
    shasum: createHash('sha1').update(bytes).digest('hex'),
  };
  return {
    [`storage/${name}/${file}`]: bytes,
    [`storage/${name}/package.json`]: {
      name,
      versions: { [version]: { ...manifest, dist } },
      'dist-tags': { latest: version },
      time: { created: PUBLISHED, modified: PUBLISHED, [version]: PUBLISHED },
    },
  };
}

/** Serves the tarballs of the `@typeward` scope. */
export async function startRegistry(): Promise<Registry> {
  const folder = createFolder({
    'config.yaml': {
      storage: './storage',
      uplinks: {},
      packages: { '@typeward/*': { access: '$all' } },
      web: { enable: false },
      log: { type: 'stderr', level: 'fatal' },
    },
  });
  for (const [name, tarball] of Object.entries(tarballs())) folder.write(storedFiles(name, tarball));
  const script = path.join(__dirname, 'registry-server.ts');
  const server = spawn(process.execPath, ['--import', 'tsx', script, folder.path('config.yaml')], {
    cwd: __dirname,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  const port = Number(String(await Promise.race([once(server.stdout, 'data'), ended.then(() => 'none')])));
  if (Number.isNaN(port)) throw new Error('Verdaccio did not start.');
  return {
    url: `http://127.0.0.1:${port}/`,
    async stop() {
      server.stdin.end();
      await ended;
    },
  };
}
