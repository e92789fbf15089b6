import fs from 'node:fs';
import path from 'node:path';
import { createFolder, type Folder, type Outcome, run } from '@typeward/testing';
import { packAll } from '../../build/src/pack';
import { ROOT } from '../../build/src/workspace';

let packed: Record<string, string> | undefined;

/** The path of each package's tarball, by its name. */
export function tarballs(): Record<string, string> {
  return (packed ??= packAll(createFolder().path('packs')));
}

export interface Installation {
  readonly manager?: 'npm' | 'pnpm';
  /** Ranges by name. For one of Typeward's packages, `*` means its tarball. */
  readonly dependencies: Readonly<Record<string, string>>;
  readonly flags?: readonly string[];
  /** A folder of `examples/` to start from. */
  readonly example?: string;
}

/** A project outside the checkout, in which the tarballs stand in for the registry. */
export interface Consumer extends Folder {
  /** What the package manager printed. */
  readonly log: string;
  /** Runs a command that the project has installed. */
  bin(name: string, ...args: string[]): Outcome;
}

export function install({ manager = 'npm', dependencies, flags = [], example }: Installation): Consumer {
  const folder = createFolder();
  if (example) {
    const filter = (file: string): boolean => path.basename(file) !== 'node_modules';
    fs.cpSync(path.join(ROOT, 'examples', example), folder.root, { recursive: true, filter });
  }
  const manifest = example ? (JSON.parse(fs.readFileSync(folder.path('package.json'), 'utf8')) as object) : {};
  const overrides = Object.fromEntries(Object.entries(tarballs()).map(([name, file]) => [name, `file:${file}`]));
  const fromTarball = ([name, range]: [string, string]): string[] => [
    name,
    range === '*' ? (overrides[name] ?? range) : range,
  ];
  const { typeward: _unscoped, ...scoped } = overrides;
  folder.write({
    'package.json': {
      private: true,
      type: 'module',
      ...manifest,
      devDependencies: Object.fromEntries(Object.entries(dependencies).map(fromTarball)) as object,
      ...(manager === 'npm' ? { overrides: scoped } : { pnpm: { overrides: scoped } }),
    },
  });
  const command =
    manager === 'npm'
      ? ['npm', 'install', '--no-audit', '--no-fund']
      : ['npx', '-y', 'pnpm@10.34.10', 'install', '--no-frozen-lockfile'];
  const { status, output } = run(folder.root, [...command, '--prefer-offline', ...flags]);
  if (status !== 0) throw new Error(`${command.join(' ')} failed in ${folder.root}:\n${output}`);
  return {
    ...folder,
    log: output,
    bin: (name, ...args) => run(folder.root, [folder.path(`node_modules/.bin/${name}`), ...args]),
  };
}
