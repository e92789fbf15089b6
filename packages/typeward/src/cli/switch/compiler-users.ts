import fs from 'node:fs';
import { satisfies, validRange } from 'semver';
import { globSync } from 'tinyglobby';
import type { Package } from './installed';
import { rangesIn } from './project';
import { STAND_INS } from './stand-ins';

/** Some of these hide the call in a bundle, or in a package of theirs. */
const KNOWN =
  /^(?:angular-eslint|@angular-eslint\/eslint-plugin|@eslint-react\/eslint-plugin|eslint-plugin-sonarjs|@nx\/eslint-plugin)$/;

/** The compiler, and the packages that throw on load without its old API. */
const OLD_API = [
  'typescript',
  'ts-api-utils',
  'tsutils',
  '@typescript-eslint/type-utils',
  '@typescript-eslint/typescript-estree',
];

/** At the top level only: a plugin that loads the compiler on demand, for one rule or if it is there, runs without it. */
const LOADS_OLD_API = new RegExp(
  `^(?:import\\b[^;'"(]*|(?:const|let|var) [^=;\\n]*= ?(?:[\\w.]+\\()?require\\()['"](?:${OLD_API.join('|')})(?:/lib/[\\w.]+)?['"]`,
  'm',
);

const needsOf = ({ manifest }: Package): Map<string, string> =>
  rangesIn(manifest, ['dependencies', 'peerDependencies']);

function callsOldApi(plugin: Package): boolean {
  if (KNOWN.test(plugin.name)) return true;
  if (!/(?:^|\/)eslint-plugin\b/.test(plugin.name) || STAND_INS.has(plugin.name)) return false;
  if (!OLD_API.some(name => needsOf(plugin).has(name))) return false;
  const ignore = ['**/node_modules/**', '**/{test,tests,__tests__,scripts}/**'];
  const files = globSync('**/*.{js,cjs,mjs}', { cwd: plugin.folder, absolute: true, ignore });
  return files.some(file => LOADS_OLD_API.test(fs.readFileSync(file, 'utf8')));
}

/** The names of the installed plugins that call the API of TypeScript 6 themselves, without those that are part of another. */
export function compilerUsers(packages: readonly Package[]): string[] {
  const users = packages.filter(one => !one.isOwn && !one.name.startsWith('@typeward/') && callsOldApi(one));
  const parts = new Set(users.flatMap(({ dependencies }) => Array.from(dependencies.values())));
  return Array.from(new Set(users.filter(user => !parts.has(user)).map(({ name }) => name))).sort();
}

/** These stay installed, and their rules' helpers work beside TypeScript 7. */
const HELPERS = ['@typescript-eslint/utils', '@typescript-eslint/typescript-estree'];

/** The packages whose peer range shuts out TypeScript 7 only because typescript-eslint's does. */
export function narrowPeers(packages: readonly Package[]): string[] {
  const isNarrow = (one: Package): boolean => {
    const range = rangesIn(one.manifest, ['peerDependencies']).get('typescript');
    if (one.isOwn || range === undefined || validRange(range) === null || satisfies('7.1.0', range)) return false;
    const usesPeer = [...STAND_INS.keys(), ...HELPERS].some(name => needsOf(one).has(name));
    return usesPeer && !one.name.includes('typescript-eslint') && !callsOldApi(one);
  };
  // It is known, so that the edits are whole even before a first install.
  const next = packages.some(({ isOwn, manifest }) => isOwn && rangesIn(manifest).has('eslint-config-next'));
  return Array.from(
    new Set([
      ...HELPERS,
      ...(next ? ['eslint-config-next'] : []),
      ...packages.filter(isNarrow).map(({ name }) => name),
    ]),
  );
}
