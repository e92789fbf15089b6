import fs from 'node:fs';
import path from 'node:path';
import { createFolder, type Folder, type Outcome, run } from '@typeward/testing';
import { packAll } from '../../build/src/pack';
import { INSTALLED_AS } from '../../build/src/stand-ins';
import { ROOT } from '../../build/src/workspace';

let packed: Record<string, string> | undefined;

/** The path of each package's tarball, by its name. */
export function tarballs(): Record<string, string> {
  return (packed ??= packAll(createFolder().path('packs')));
}

/** Nothing that was published later is installed, so that no release elsewhere can fail a test. */
export const PUBLISHED_BEFORE = '2026-12-23T00:00:00Z';

const YARN = ['npx', '-y', '--package', '@yarnpkg/cli-dist@4.18.1', 'yarn'];

const INSTALL = {
  npm: ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', `--before=${PUBLISHED_BEFORE}`],
  pnpm: ['npx', '-y', 'pnpm@10.34.10', 'install', '--no-frozen-lockfile', '--prefer-offline'],
  yarn: [...YARN, 'install', '--no-immutable'],
};

export interface Installation {
  /** Yarn installs by Plug'n'Play. */
  readonly manager?: keyof typeof INSTALL;
  /** Exact versions by name. For one of Typeward's packages, `*` means its tarball. */
  readonly dependencies: Readonly<Record<string, string>>;
  readonly flags?: readonly string[];
  /** A folder of `examples/` to start from. */
  readonly example?: string;
  /** Fields that replace those of the example's package.json. */
  readonly manifest?: object;
}

/** A project outside the checkout, in which the tarballs stand in for the registry. */
export interface Consumer extends Folder {
  /** What the package manager printed. */
  readonly log: string;
  /** Runs a command that the project has installed. */
  bin(name: string, ...args: string[]): Outcome;
  /** Installs again, with these dependencies added or changed. */
  add(dependencies: Installation['dependencies']): void;
}

export function install({
  manager = 'npm',
  dependencies,
  flags = [],
  example,
  manifest: changes,
}: Installation): Consumer {
  const folder = createFolder();
  if (example) {
    const filter = (file: string): boolean => path.basename(file) !== 'node_modules';
    fs.cpSync(path.join(ROOT, 'examples', example), folder.root, { recursive: true, filter });
  }
  const manifest = example ? (JSON.parse(fs.readFileSync(folder.path('package.json'), 'utf8')) as object) : {};
  const overrides = Object.fromEntries(Object.entries(tarballs()).map(([name, file]) => [name, `file:${file}`]));
  const { typeward: _unscoped, ...scoped } = overrides;
  const devDependencies: Record<string, string> = {};
  const add = (added: Installation['dependencies']): string => {
    for (const [name, version] of Object.entries(added)) {
      const exact = version === '*' ? overrides[name] : version;
      if (!exact || !/^(?:(?:npm:.+@)?\d+\.\d+\.\d+(?:-\S+)?$|(?:git\+)?file:)/.test(exact))
        throw new Error(`${name}@${version} is not an exact version.`);
      devDependencies[name] = exact;
    }
    const replacing = { npm: { overrides: scoped }, pnpm: {}, yarn: { resolutions: scoped } }[manager];
    folder.write({
      'package.json': { private: true, type: 'module', ...manifest, ...changes, devDependencies, ...replacing },
    });
    const { status, output } = run(folder.root, [...INSTALL[manager], ...flags]);
    if (status !== 0) throw new Error(`${INSTALL[manager].join(' ')} failed in ${folder.root}:\n${output}`);
    return output;
  };
  folder.write(settingsFor(manager, manager === 'pnpm' ? { ...scoped, ...aliasOverrides(scoped) } : scoped));
  return {
    ...folder,
    log: add(dependencies),
    add,
    bin: (name, ...args) =>
      run(folder.root, [
        ...(manager === 'yarn' ? [...YARN, name] : [folder.path(`node_modules/.bin/${name}`)]),
        ...args,
      ]),
  };
}

/** The stand-ins depend on each other under typescript-eslint's names, which must stay its own for all others. */
function aliasOverrides(overrides: Readonly<Record<string, string>>): Record<string, string | undefined> {
  return Object.fromEntries(
    Array.from(INSTALLED_AS.keys()).flatMap(dependent =>
      Array.from(INSTALLED_AS, ([standIn, alias]) => [`${dependent}>${alias}`, overrides[standIn]]),
    ),
  );
}

/** JSON is YAML too. */
function settingsFor(manager: keyof typeof INSTALL, overrides: object): Record<string, string | object> {
  const minutes = Math.max(0, Math.round((Date.now() - Date.parse(PUBLISHED_BEFORE)) / 60_000));
  if (manager === 'npm') return {};
  if (manager === 'pnpm') return { 'pnpm-workspace.yaml': { overrides, minimumReleaseAge: minutes } };
  // Yarn does not read npm's settings.
  const npmRegistryServer = run(ROOT, ['npm', 'config', 'get', 'registry']).stdout.trim();
  return { 'yarn.lock': '', '.yarnrc.yml': { npmRegistryServer, npmMinimalAgeGate: minutes, enableTelemetry: false } };
}
