import os from 'node:os';
import path from 'node:path';
import { createFolder, type Folder, type Outcome, run } from '@typeward/testing';
import type { ESLint } from 'eslint';
import { ROOT } from '../../../build/src/workspace';
import { PUBLISHED_BEFORE } from '../consumer';
import type { Starter } from './starters';

export const MANAGERS = {
  npm: ['npm'],
  pnpm: ['npx', '-y', 'pnpm@12.30.1'],
  yarn: ['npx', '-y', '--package', '@yarnpkg/cli-dist@4.18.1', 'yarn'],
  // Without a prefix, npx reads the project's package.json, and refuses overrides that Bun takes.
  bun: ['npx', '--prefix', os.tmpdir(), '-y', 'bun@1.5.0'],
};

export type Manager = keyof typeof MANAGERS;

export interface StarterProject extends Folder {
  /** Runs a command of the project's package manager, as `typeward switch` prints it, and throws if it fails. */
  manage(line: string): string;
  typeward(...args: string[]): Outcome;
  /** Each report, with its place, and the result of its fix. */
  lint(): string[];
}

function succeeding(cwd: string, command: readonly string[], env?: NodeJS.ProcessEnv): string {
  const { status, output } = run(cwd, command, env);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${output}`);
  return output;
}

let newerNode: string | undefined;

function pathWithNewerNode(): string {
  if (newerNode === undefined) {
    const folder = createFolder({ 'package.json': {} });
    succeeding(folder.root, ['npm', 'install', '--prefer-offline', 'node@24.21.0']);
    newerNode = folder.path('node_modules/.bin');
  }
  return newerNode + path.delimiter + (process.env.PATH ?? '');
}

function settingsFor(manager: Manager, registry: string): Record<string, string | object> {
  const minutes = Math.max(0, Math.round((Date.now() - Date.parse(PUBLISHED_BEFORE)) / 60_000));
  const npmrc = `@typeward:registry=${registry}\n`;
  switch (manager) {
    case 'npm':
      return {
        '.npmrc': `${npmrc}before=${PUBLISHED_BEFORE}\nprefer-offline=true\nignore-scripts=true\naudit=false\n`,
      };
    case 'pnpm':
      return {
        '.npmrc': npmrc,
        'pnpm-workspace.yaml': `minimumReleaseAge: ${minutes}\npreferOffline: true\nignoreScripts: true\n`,
      };
    case 'bun':
      return { '.npmrc': npmrc, 'bunfig.toml': `[install]\nminimumReleaseAge = ${minutes * 60}\n` };
    case 'yarn':
      return {
        'yarn.lock': '',
        '.yarnrc.yml': {
          nodeLinker: 'node-modules',
          npmRegistryServer: succeeding(ROOT, ['npm', 'config', 'get', 'registry']).trim(),
          npmScopes: { typeward: { npmRegistryServer: registry } },
          unsafeHttpWhitelist: ['127.0.0.1'],
          npmMinimalAgeGate: minutes,
          enableTelemetry: false,
        },
      };
  }
}

/** A starter outside the checkout, not yet installed, that gets the `@typeward` scope from this registry. */
export function createStarter(starter: Starter, manager: Manager, registry: string): StarterProject {
  const folder = createFolder();
  const env = starter.needsNewerNode ? { PATH: pathWithNewerNode() } : {};
  if (starter.scaffold) succeeding(folder.root, starter.scaffold);
  else
    folder.write({ 'package.json': JSON.stringify({ private: true, devDependencies: starter.dependencies }, null, 2) });
  folder.write({ ...starter.files, ...settingsFor(manager, registry) });
  return {
    ...folder,
    manage: line =>
      succeeding(folder.root, [...MANAGERS[manager], ...line.trim().replaceAll('"', '').split(' ').slice(1)], env),
    typeward: (...args) =>
      run(folder.root, [process.execPath, path.join(ROOT, 'packages/typeward/dist/cli.js'), ...args]),
    lint() {
      const { stdout, output } = run(
        folder.root,
        [folder.path('node_modules/.bin/eslint'), '--format', 'json', 'src'],
        env,
      );
      if (!stdout.startsWith('[')) throw new Error(`ESLint gave no results:\n${output}`);
      return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, source = '', messages }) =>
        messages.map(({ ruleId, message, messageId = '', line, column, severity, fix }) => {
          const fixed = fix ? source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]) : '';
          return `${ruleId ?? message} ${path.basename(filePath)}:${line}:${column} ${messageId} ${severity} ${fixed}`;
        }),
      );
    },
  };
}
