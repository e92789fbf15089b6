import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../usage';
import { membersOf, type Project } from './project';

const LOCKFILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

type Name = keyof typeof LOCKFILES;

export interface Manager {
  readonly name: Name;
  /** If the project says which. */
  readonly version: string | undefined;
  readonly lockfile: string | undefined;
}

const NAMES = Object.keys(LOCKFILES) as Name[];
const CHOICES = '--manager npm, pnpm, yarn or bun';

/** The package manager of a project: the one that the flag names, or the manifest, or that has left its files there. */
export function managerOf({ root, manifest, pnpmWorkspace }: Project, flag: string | undefined): Manager {
  const has = (file: string): boolean => fs.existsSync(path.join(root, file));
  const known = (name: unknown): Name | undefined => NAMES.find(candidate => candidate === name);
  if (flag !== undefined && !known(flag)) throw new UsageError(`--manager is ${JSON.stringify(flag)}. Use ${CHOICES}.`);

  const { packageManager, devEngines } = manifest.data;
  const [pinned, pinnedVersion] = typeof packageManager === 'string' ? packageManager.split('@') : [];
  const named = known(flag) ?? known(pinned) ?? known(membersOf(membersOf(devEngines).packageManager).name);
  const locked = NAMES.filter(name => LOCKFILES[name].some(has));
  if (!named && locked.length > 1)
    throw new UsageError(`${root} has the lockfiles of ${locked.join(' and ')}. Say which you use: ${CHOICES}.`);
  const configured = pnpmWorkspace.original ? 'pnpm' : has('.yarnrc.yml') ? 'yarn' : undefined;
  const [caller, callerVersion] = process.env.npm_config_user_agent?.split(/[/ ]/) ?? [];
  const name = named ?? locked[0] ?? configured ?? known(caller) ?? 'npm';

  const version =
    pinned === name ? pinnedVersion : caller === name ? callerVersion : name === 'pnpm' ? lastPnpm(root) : undefined;
  return { name, version, lockfile: LOCKFILES[name].find(has) };
}

/** pnpm notes its version in what it installs. */
function lastPnpm(root: string): string | undefined {
  try {
    return /packageManager"?: "?pnpm@([\d.]+)/.exec(
      fs.readFileSync(path.join(root, 'node_modules/.modules.yaml'), 'utf8'),
    )?.[1];
  } catch {
    return undefined;
  }
}
