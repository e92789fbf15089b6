/*
 * npm keeps a locked package whose version fits, whatever it is called, and can overlook a new override below a package
 * that it has placed. `npm update` mends neither. Installing the dependents anew does.
 */
import path from 'node:path';
import { valid, validRange } from 'semver';
import type { Package } from './installed';
import { rangesIn } from './project';
import { STAND_INS } from './stand-ins';

const SAVE_FLAGS = {
  dependencies: '--save-prod',
  devDependencies: '--save-dev',
  optionalDependencies: '--save-optional',
};

/** In double quotes, these mean nothing to sh, cmd or PowerShell. */
const HARMLESS = /^[\w@./:=+^~<>|*# -]+$/;

const quoted = (word: string): string => (/^[\w@./:=-]+$/.test(word) ? word : `"${word}"`);

/** The unwanted packages, and every installed one that leads to them. */
function holdersOf(packages: readonly Package[], unwanted: readonly Package[]): Set<Package> {
  const holders = new Set(unwanted);
  for (const held of holders) {
    for (const one of packages)
      if (!one.isOwn && Array.from(one.dependencies.values()).includes(held)) holders.add(one);
  }
  return holders;
}

/** The arguments that install a dependency in the version that it has now, and keep the kind of its range. */
function argumentsFor(name: string, range: string, installed: Package): string[] {
  const version = STAND_INS.has(name) || validRange(range) === null ? range : String(installed.manifest.version);
  const kind = valid(range) === null ? (range.startsWith('~') ? ['--save-prefix=~'] : []) : ['--save-exact'];
  return [...kind, `${name}@${version}`];
}

/**
 * npm's commands that get rid of the unwanted packages. There are none if a name or a range could mean something to a shell.
 *
 * @param keeps Names that stay installed, since an override refers to them.
 */
export function reinstallCommands(
  packages: readonly Package[],
  unwanted: readonly Package[],
  keeps: readonly string[],
): string[] {
  const holders = holdersOf(packages, unwanted);
  const own = packages.filter(({ isOwn }) => isOwn);
  const [removals, additions]: [string[][], string[][]] = [[], []];
  for (const { folder, manifest, dependencies } of own) {
    const relative = path.relative(own[0]?.folder ?? folder, folder).replaceAll(path.sep, '/');
    const where = relative === '' ? [] : [`--workspace=${relative}`];
    const names: string[] = [];
    for (const [field, flag] of Object.entries(SAVE_FLAGS)) {
      for (const [name, range] of rangesIn(manifest, [field])) {
        const installed = dependencies.get(name);
        if (!installed || !holders.has(installed) || keeps.includes(name)) continue;
        if (name.startsWith('-')) return [];
        names.push(name);
        additions.push(['install', ...where, flag, ...argumentsFor(name, range, installed)]);
      }
    }
    if (names.length > 0) removals.push(['uninstall', ...where, ...names]);
  }
  const commands = [...removals, ...additions];
  return commands.flat().every(word => HARMLESS.test(word))
    ? commands.map(words => `npm ${words.map(quoted).join(' ')}`)
    : [];
}
