import fs from 'node:fs';
import path from 'node:path';
import { createFolder, reportsIn, run } from '@typeward/testing';
import { describe, expect, it } from 'vitest';
import { packageFolders, readManifest, ROOT, sideEntries } from '../../build/src/workspace';
import { install, tarballs } from './consumer';

const manifests = packageFolders().map(readManifest);
const tool = (name: string, ...args: string[]) =>
  run(ROOT, [path.join(__dirname, '../node_modules/.bin', name), ...args]);

describe.for(manifests)('$name', manifest => {
  const { name, bin } = manifest;

  it('passes publint and arethetypeswrong, and ships only what it needs', () => {
    const tarball = tarballs()[name] ?? '';
    expect(tool('publint', '--strict', tarball)).toMatchObject({ status: 0 });
    expect(tool('attw', '--no-definitely-typed', tarball)).toMatchObject({ status: 0 });
    const files = [
      'LICENSE',
      'README.md',
      'dist/index.d.ts',
      'dist/index.js',
      'package.json',
      ...sideEntries(manifest).flatMap(entry => [`dist/${entry}.d.ts`, `dist/${entry}.js`]),
      ...(bin ? ['dist/cli.js'] : []),
    ];
    const shipped = run(ROOT, ['tar', '-tzf', tarball]).stdout.trim().split('\n');
    expect(shipped.filter(file => !/^package\/dist\/rules\/[\w-]+\.js$/.test(file)).sort()).toEqual(
      files.map(file => `package/${file}`).sort(),
    );
  });

  it('installs by itself, and gives the same exports to import and require', () => {
    const project = install({ manager: 'pnpm', dependencies: { [name]: '*' }, flags: ['--config.hoist=false'] });
    project.write({
      'load.js': `import { createRequire } from 'node:module';
        import * as imported from '${name}';
        const required = createRequire(import.meta.url)('${name}');
        const keys = Object.keys(required);
        console.log(keys.length > 0, imported.default === required, keys.filter(key => imported[key] !== required[key]));`,
    });
    expect(run(project.root, [process.execPath, 'load.js']).output).toBe('true true []\n');
  });
});

describe('the install from git', () => {
  it('depends on all that the packages do', () => {
    const entries = manifests.flatMap(({ dependencies }) => Object.entries(dependencies ?? {}));
    const outside = entries.filter(([, range]) => !range.startsWith('workspace:'));
    expect(readManifest(ROOT).dependencies).toEqual(Object.fromEntries(outside));
  });

  it('can be imported, and has the command', () => {
    // A repository of the files as they are now, committed or not.
    const repository = createFolder();
    const files = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).stdout.split('\0');
    for (const file of files.filter(name => name && fs.existsSync(path.join(ROOT, name))))
      repository.write({ [file]: fs.readFileSync(path.join(ROOT, file)) });
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Add all']])
      run(repository.root, ['git', ...args]);

    const project = install({
      example: 'service',
      dependencies: {
        typeward: `git+file://${repository.root}`,
        typescript: '7.1.2',
        eslint: '10.17.0',
        '@types/node': '20.19.43',
      },
    });
    const reports = reportsIn(project.bin('eslint', '--format', 'json', 'src'));
    expect(reports).toContain('orders.ts:10 typeward/no-floating-promises');
    expect(reportsIn(project.bin('typeward', '--format', 'json', 'src'))).toEqual(reports);
    expect(run(project.root, ['npm', 'ls', '--all']).status).toBe(0);
  }, 420_000);
});
