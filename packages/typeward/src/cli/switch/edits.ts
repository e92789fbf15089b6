import { coerce, lt } from 'semver';
import type { KeyPath } from './files/mapping';
import type { SettingsFile } from './files/settings-file';
import type { Manager } from './manager';
import { DEPENDENCY_FIELDS, membersOf, type Project, rangesIn } from './project';
import { aliasFor, isAliasFor, STAND_INS } from './stand-ins';

/** The versions of TypeScript that the stand-ins work with. */
const COMPILERS = '>=5.4.0';

/** What typescript-estree brings with the same peer range. An override of npm covers them with it. */
const BELOW_ESTREE = ['@typescript-eslint/project-service', '@typescript-eslint/tsconfig-utils'];

function setAlias(file: SettingsFile, keys: KeyPath, name: string): void {
  if (!isAliasFor(name, file.at(keys)?.string)) file.set(keys, aliasFor(name));
}

function override(file: SettingsFile, ...field: KeyPath): void {
  for (const name of STAND_INS.keys()) setAlias(file, [...field, name], name);
}

/** npm refuses an override that differs from a direct dependency, and Yarn 1 does not apply it to one. */
function aliasDirectDependencies({ manifests }: Project): void {
  for (const manifest of manifests) {
    for (const field of DEPENDENCY_FIELDS) {
      const ranges = rangesIn(manifest.data, [field]);
      for (const name of STAND_INS.keys()) if (ranges.has(name)) setAlias(manifest, [field, name], name);
    }
  }
}

function editForNpm(project: Project, narrowPeers: readonly string[]): void {
  const { manifest } = project;
  const direct = rangesIn(manifest.data);
  aliasDirectDependencies(project);
  for (const name of STAND_INS.keys()) {
    const keys = manifest.at(['overrides', name])?.mapping ? ['overrides', name, '.'] : ['overrides', name];
    if (direct.has(name)) manifest.set(keys, `$${name}`);
    else setAlias(manifest, keys, name);
  }
  for (const name of narrowPeers) {
    manifest.nest(['overrides', name], '.');
    const keys = ['overrides', name, 'typescript'];
    if (!manifest.at(keys)) manifest.set(keys, direct.has('typescript') ? '$typescript' : COMPILERS);
  }
}

/** pnpm reads its settings from pnpm-workspace.yaml since 10.5, and from package.json until 11. Where both have one, only one counts. */
function pnpmSettings(
  { manifest, pnpmWorkspace }: Project,
  { version }: Manager,
  field: string,
): [SettingsFile, ...KeyPath] {
  const isBefore = (limit: string): boolean | undefined => {
    const known = coerce(version);
    return known ? lt(known, limit) : undefined;
  };
  const isInManifest =
    field in membersOf(manifest.data.pnpm) || (field === 'overrides' && 'resolutions' in manifest.data);
  const staysThere = isInManifest && !(field in pnpmWorkspace.data) && isBefore('11.0.0') !== false;
  return isBefore('10.5.0') === true || staysThere ? [manifest, 'pnpm', field] : [pnpmWorkspace, field];
}

function editForPnpm(project: Project, manager: Manager, narrowPeers: readonly string[]): void {
  override(...pnpmSettings(project, manager, 'overrides'));
  const [file, ...field] = pnpmSettings(project, manager, 'peerDependencyRules');
  for (const name of [...narrowPeers, ...BELOW_ESTREE]) {
    const keys = [...field, 'allowedVersions', `${name}>typescript`];
    if (!file.at(keys)) file.set(keys, COMPILERS);
  }
}

/**
 * Edits the project's files, in memory, so that each of typescript-eslint's names installs its stand-in.
 *
 * @param narrowPeers The packages whose peer range of `typescript` is to be widened. Yarn and Bun only warn of those.
 */
export function putStandInsInPlace(project: Project, manager: Manager, narrowPeers: readonly string[]): void {
  const { manifest } = project;
  switch (manager.name) {
    case 'npm':
      editForNpm(project, narrowPeers);
      break;
    case 'pnpm':
      editForPnpm(project, manager, narrowPeers);
      break;
    case 'yarn':
      aliasDirectDependencies(project);
      override(manifest, 'resolutions');
      break;
    case 'bun':
      // Bun reads `resolutions` only if there are no `overrides`.
      override(
        manifest,
        'resolutions' in manifest.data && !('overrides' in manifest.data) ? 'resolutions' : 'overrides',
      );
  }
}

/** Whether a place that was edited still leads to a stand-in, if that is what it is for. */
export function isStillOurs(keys: KeyPath, value: string): boolean {
  const name = keys.findLast(key => key !== '.') ?? '';
  return !STAND_INS.has(name) || value === `$${name}` || isAliasFor(name, value);
}
