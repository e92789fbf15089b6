import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { importByInstalledNames, publishedDependency } from './stand-ins';
import { packageFolders, readManifest, ROOT } from './workspace';

/** Writes the tarball of every built package into a folder, and nothing else. Gives each one's path by package name. */
export function packAll(destination: string): Record<string, string> {
  const manifests = new Map(packageFolders().map(folder => [folder, readManifest(folder)]));
  const versions = new Map(Array.from(manifests.values(), ({ name, version }) => [name, version]));
  fs.rmSync(destination, { recursive: true, force: true });
  fs.mkdirSync(destination, { recursive: true });
  const staging = fs.mkdtempSync(path.join(destination, 'staging-'));
  const staged = Array.from(manifests, ([folder, manifest]) => {
    const copy = path.join(staging, path.basename(folder));
    for (const file of ['dist', 'README.md'])
      fs.cpSync(path.join(folder, file), path.join(copy, file), { recursive: true });
    fs.copyFileSync(path.join(ROOT, 'LICENSE'), path.join(copy, 'LICENSE'));
    importByInstalledNames(path.join(copy, 'dist'), manifest);
    const dependencies = Object.entries(manifest.dependencies ?? {}).map(([name, range]) =>
      publishedDependency(name, range.replace(/^workspace:\^$/, `^${versions.get(name)}`)),
    );
    const published = {
      ...manifest,
      dependencies: Object.fromEntries(dependencies) as object,
      scripts: undefined,
      devDependencies: undefined,
    };
    fs.writeFileSync(path.join(copy, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
    return copy;
  });
  const report = execFileSync('npm', ['pack', '--json', ...staged], {
    cwd: destination,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  fs.rmSync(staging, { recursive: true });
  const tarballs = JSON.parse(report) as { name: string; filename: string }[];
  return Object.fromEntries(tarballs.map(({ name, filename }) => [name, path.join(destination, filename)]));
}

if (require.main === module) {
  for (const tarball of Object.values(packAll(path.join(ROOT, 'dist/packs'))))
    console.log(path.relative(ROOT, tarball));
}
