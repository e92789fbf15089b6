import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { UsageError } from '../usage';
import { SettingsFile } from './files/settings-file';

export interface Project {
  readonly root: string;
  readonly manifest: SettingsFile;
  /** The root's, and that of each workspace. */
  readonly manifests: readonly SettingsFile[];
  /** It may not exist. */
  readonly pnpmWorkspace: SettingsFile;
}

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** The members of a value, if it is an object. */
export function membersOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** The range of each package that a manifest names in these fields. */
export function rangesIn(manifest: Readonly<Record<string, unknown>>, fields = DEPENDENCY_FIELDS): Map<string, string> {
  const entries = fields.flatMap(field => Object.entries(membersOf(manifest[field])));
  return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

function projectAt(root: string): Project {
  const manifest = new SettingsFile(path.join(root, 'package.json'));
  const pnpmWorkspace = new SettingsFile(path.join(root, 'pnpm-workspace.yaml'));
  return { root, manifest, manifests: [manifest], pnpmWorkspace };
}

function workspaceManifests({ root, manifest, pnpmWorkspace }: Project): string[] {
  const { workspaces } = manifest.data;
  const globs = [workspaces, membersOf(workspaces).packages, pnpmWorkspace.data.packages].flatMap(list =>
    Array.isArray(list) ? list.map(String) : [],
  );
  if (globs.length === 0) return [];
  const patterns = globs.map(glob => `${glob.replace(/\/+$/, '')}/package.json`);
  const found = globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false });
  return found
    .map(file => path.resolve(root, file))
    .filter(file => file !== manifest.path)
    .sort();
}

/** The package around a folder, or the workspace that holds it, since overrides count only at the root. */
export function findProject(start: string): Project {
  const folders = [start];
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder))
    folders.push(path.dirname(folder));
  const [nearest, ...outer] = folders.filter(folder =>
    fs.lstatSync(path.join(folder, 'package.json'), { throwIfNoEntry: false }),
  );
  if (nearest === undefined)
    throw new UsageError(`There is no package.json in or above ${start}. Run switch in your project.`);

  const own = projectAt(nearest);
  const isRoot = own.pnpmWorkspace.original !== undefined || 'workspaces' in own.manifest.data;
  let project = own;
  for (const folder of isRoot ? [] : outer) {
    project = projectAt(folder);
    if (workspaceManifests(project).includes(own.manifest.path)) break;
    project = own;
  }
  return {
    ...project,
    manifests: [project.manifest, ...workspaceManifests(project).map(file => new SettingsFile(file))],
  };
}
