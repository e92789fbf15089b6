import fs from 'node:fs';
import path from 'node:path';
import { readFlags, UsageError } from '../usage';
import { compilerAdvice, installAdvice, type Lines, lockfileAdvice, resolutionsIn } from './advice';
import { narrowPeers } from './compiler-users';
import { isStillOurs, putStandInsInPlace } from './edits';
import type { Change, SettingsFile } from './files/settings-file';
import { writeAll } from './files/write';
import { installedPackages, type Package } from './installed';
import { type Manager, managerOf } from './manager';
import { findProject, type Project, rangesIn } from './project';

export function runSwitch(args: string[]): number {
  const { values: flags, positionals } = readFlags(args, {
    write: { type: 'boolean' },
    undo: { type: 'boolean' },
    manager: { type: 'string' },
  });
  if (positionals.length > 0) throw new UsageError('switch takes no path. Run it in the project.');
  const project = findProject(process.cwd());
  const manager = managerOf(project, flags.manager);
  if (flags.undo) return undo(project, manager);

  const packages = installedPackages(project);
  if (isInstalled(packages) && !resolutionsIn(packages).isUsed) {
    print(['Nothing in this project uses typescript-eslint, so there is nothing to switch.']);
    return 0;
  }
  putStandInsInPlace(project, manager, narrowPeers(packages));
  const edited = editedFiles(project);
  const compilers = compilerAdvice(project, manager, packages);
  if (edited.length === 0) return check(project, manager, packages, compilers);
  if (flags.write) writeAll(edited);
  print(
    ...edited.map(describeFile),
    flags.write
      ? ['Made these edits. `typeward switch --undo` takes them back.']
      : [`Nothing was written. Run \`typeward switch --write\` to make these edits, for ${manager.name}.`],
    [...installAdvice(project, manager), 'Then run `typeward switch` again, which checks the result.'],
    lockfileAdvice(manager, packages, 'typescript-eslint'),
    compilers,
  );
  return 0;
}

function undo(project: Project, manager: Manager): number {
  for (const file of [...project.manifests, project.pnpmWorkspace]) file.undo(isStillOurs);
  const edited = editedFiles(project);
  if (edited.length === 0) {
    print(['These files hold no edits of `typeward switch`, so there is nothing to undo.']);
    return 0;
  }
  writeAll(edited);
  print(
    ...edited.map(describeFile),
    ['Took the edits back. typescript-eslint needs TypeScript 6.0 or older.'],
    installAdvice(project, manager),
  );
  // Read again, for the ranges that have come back.
  print(['', ...lockfileAdvice(manager, installedPackages(findProject(project.root)), 'Typeward')]);
  return 0;
}

function check(project: Project, manager: Manager, packages: readonly Package[], compilers: Lines): number {
  const { isUsed, faults, lines } = resolutionsIn(packages);
  const steps = [...installAdvice(project, manager), ...lockfileAdvice(manager, packages, 'typescript-eslint')];
  if (faults.length > 0)
    print(['The edits are in place, but typescript-eslint is still installed:', ...faults], steps, compilers);
  else if (isUsed) print(['The switch is complete. Each name resolves to Typeward:', ...lines], compilers);
  else if (fs.existsSync(path.join(project.root, '.pnp.cjs')))
    print(["The edits are in place. Under Plug'n'Play, only `yarn typeward switch` can check what is installed."]);
  else print(['The edits are in place, but the packages are not installed yet.'], steps, compilers);
  return faults.length > 0 ? 1 : 0;
}

/** Whether all that the project lists is there, so that what it uses can be seen. */
function isInstalled(packages: readonly Package[]): boolean {
  const hasAll = ({ manifest, dependencies }: Package): boolean =>
    Array.from(rangesIn(manifest, ['dependencies', 'devDependencies']).keys()).every(name => dependencies.has(name));
  return packages.filter(({ isOwn }) => isOwn).every(hasAll);
}

function editedFiles({ manifests, pnpmWorkspace }: Project): SettingsFile[] {
  return [...manifests, pnpmWorkspace].filter(({ changes }) => changes.length > 0);
}

function describeFile({ path: file, changes }: SettingsFile): Lines {
  const describe = ({ place, from, to }: Change): string => {
    if (to === undefined) return `  - ${place}`;
    return from === undefined ? `  + ${place}: ${to}` : `  ~ ${place}: ${to}, in place of ${from}`;
  };
  return [path.relative('.', file), ...changes.map(describe)];
}

/** Names come from files, so none may break a line and pass for a command. */
function print(...paragraphs: Lines[]): void {
  const texts = paragraphs.map(lines => lines.map(line => line.replace(/[\p{Cc}\u2028\u2029]/gu, '?')).join('\n'));
  process.stdout.write(`${texts.filter(Boolean).join('\n\n')}\n`);
}
