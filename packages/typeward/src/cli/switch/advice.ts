import fs from 'node:fs';
import path from 'node:path';
import { coerce, gte } from 'semver';
import { compilerUsers } from './compiler-users';
import type { Package } from './installed';
import type { Manager } from './manager';
import { type Project, rangesIn } from './project';
import { reinstallCommands } from './reinstall';
import { STAND_INS } from './stand-ins';

/** A paragraph, line by line. */
export type Lines = readonly string[];

const ADD = {
  npm: 'npm install --save-dev',
  pnpm: 'pnpm add --save-dev',
  yarn: 'yarn add --dev',
  bun: 'bun add --dev',
};

export function installAdvice({ root }: Project, { name }: Manager): Lines {
  const where = root === process.cwd() ? '' : `, in ${root}`;
  return [`Now install${where}:`, `  ${name} install${name === 'pnpm' ? ' --no-frozen-lockfile' : ''}`];
}

/** The way past a lockfile that holds on to typescript-eslint, or after `--undo` to the stand-ins. */
export function lockfileAdvice(
  { name, lockfile }: Manager,
  packages: readonly Package[],
  held: 'typescript-eslint' | 'Typeward',
): Lines {
  const isUndone = held === 'Typeward';
  const heldNames = new Set(isUndone ? STAND_INS.values() : STAND_INS.keys());
  const unwanted = packages.filter(one => heldNames.has(one.name));
  const commands =
    name === 'npm' ? reinstallCommands(packages, unwanted, isUndone ? [] : Array.from(STAND_INS.keys())) : [];
  const opening =
    isUndone && commands.length > 0
      ? 'npm keeps the stand-ins, since their version fits. So'
      : `If ${lockfile ?? 'the lockfile'} still holds ${held} after that,`;
  if (commands.length === 0) return [`${opening} delete it and node_modules, and install again.`];
  return [`${opening} install these anew:`, ...commands.map(command => `  ${command}`)];
}

/** How to get to TypeScript 7 from what is installed. */
export function compilerAdvice(project: Project, manager: Manager, packages: readonly Package[]): Lines {
  const own = packages.filter(({ isOwn }) => isOwn);
  const installed = (name: string): Package | undefined => own.map(one => one.dependencies.get(name)).find(Boolean);
  const isAtLeast = (name: string, least: string): boolean =>
    gte(coerce(String(installed(name)?.manifest.version)) ?? '0.0.0', least);
  const atRoot = manager.name === 'pnpm' && project.manifests.length > 1 ? ' --workspace-root' : '';
  const add = (...specs: string[]): string => `  ${ADD[manager.name]}${atRoot} ${specs.join(' ')}`;
  const others = project.manifests.slice(1).some(({ data }) => rangesIn(data).has('typescript'));
  const notes = [
    ...(others ? ['Do the same in each workspace that lists typescript.'] : []),
    ...(fs.existsSync(path.join(project.root, '.pnp.cjs'))
      ? ["TypeScript 7 cannot read Plug'n'Play: set `nodeLinker: node-modules` in .yarnrc.yml for it."]
      : []),
  ];

  const users = compilerUsers(packages);
  if (users.length === 0)
    return isAtLeast('typescript', '7.1.0')
      ? []
      : ['Typeward runs on TypeScript 5.4 to 6.0, and from 7.1 on. To move to 7:', add('typescript@7.1'), ...notes];
  const named = [
    'These plugins call the API of TypeScript 6 themselves, which TypeScript 7 does not have:',
    ...users.map(name => `  ${name}`),
  ];
  if (installed('@typescript/native') && !isAtLeast('typescript', '7.0.0'))
    return [...named, 'Both compilers are installed, as they need.'];
  return [
    ...named,
    'To keep them, install both compilers. They then get TypeScript 6, and `tsc` is TypeScript 7:',
    add('typescript@npm:@typescript/typescript6', '@typescript/native@npm:typescript@7'),
    ...notes,
  ];
}

export interface Resolutions {
  /** Whether any package finds something under one of typescript-eslint's names. */
  readonly isUsed: boolean;
  /** One line for each that does not find the stand-in. */
  readonly faults: Lines;
  readonly lines: Lines;
}

/** What each of typescript-eslint's names resolves to, from every package that depends on it. */
export function resolutionsIn(packages: readonly Package[]): Resolutions {
  const uses = Array.from(STAND_INS).flatMap(([name, standIn]) =>
    packages.flatMap(dependent => {
      const found = dependent.dependencies.get(name);
      if (!found) return [];
      const isOurs = found.name === standIn;
      const line = `  ${name} is ${found.name} ${String(found.manifest.version)}${isOurs ? '' : `, for ${dependent.name}`}`;
      return [{ isOurs, line }];
    }),
  );
  const linesOf = (some: typeof uses): Lines => Array.from(new Set(some.map(({ line }) => line)));
  return { isUsed: uses.length > 0, faults: linesOf(uses.filter(({ isOurs }) => !isOurs)), lines: linesOf(uses) };
}
