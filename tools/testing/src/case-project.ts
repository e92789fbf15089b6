import fs from 'node:fs';
import path from 'node:path';
import { createFolder, type Folder } from './folder';

/** The project around a case. Cases that say nothing here share one, which makes them several times faster. */
export interface CaseSetup {
  /** `case.ts` by default. */
  readonly filename?: string;
  /** Other files, and `package.json` if `{ "type": "module" }` will not do. */
  readonly files?: Readonly<Record<string, string>>;
  /** Symlinks, each with its target. */
  readonly links?: Readonly<Record<string, string>>;
  /** Real packages to link into `node_modules`, from the devDependencies of eslint-plugin or of the workspace. */
  readonly packages?: readonly string[];
  /** Added to `strict`, target `esnext`, lib `esnext`, module `nodenext` and no `types`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export interface CaseProject {
  readonly file: string;
  readonly configFile: string;
  /** Whether the case sets compiler options, which may matter even to a rule that needs no types. */
  readonly hasOwnOptions: boolean;
}

const WORKSPACE = path.join(__dirname, '../../..');

/** The DOM's typings would triple the time of each case. */
const COMMON_GLOBALS = `
declare var console: { log(...data: unknown[]): void; error(...data: unknown[]): void };
declare function setTimeout(handler: () => void, milliseconds?: number): number;
`;

const folders = new Map<string, Folder>();

/** Lays the project out, once for each distinct setup, and gives the path of its case file. */
export function caseProject(setup: CaseSetup): CaseProject {
  const { filename = 'case.ts', files = {}, links = {}, packages = [], compilerOptions = {} } = setup;
  const key = JSON.stringify([filename, files, links, packages, compilerOptions]);
  let folder = folders.get(key);
  if (!folder) {
    const hasOwnGlobals = 'lib' in compilerOptions || 'types' in compilerOptions;
    const defaults = {
      strict: true,
      target: 'esnext',
      lib: ['esnext'],
      module: 'nodenext',
      jsx: 'preserve',
      types: [],
    };
    folder = createFolder({
      'package.json': { name: 'case', type: 'module' },
      'tsconfig.json': {
        compilerOptions: { ...defaults, allowJs: /js/.test(path.extname(filename)), noEmit: true, ...compilerOptions },
        files: hasOwnGlobals ? [filename] : [filename, 'common-globals.d.ts'],
      },
      'common-globals.d.ts': COMMON_GLOBALS,
      [filename]: '',
      ...files,
    });
    for (const [link, target] of Object.entries(links)) folder.link(link, target);
    for (const name of packages) folder.link(`node_modules/${name}`, installedPackage(name));
    folders.set(key, folder);
  }
  return {
    file: folder.path(filename),
    configFile: folder.path('tsconfig.json'),
    hasOwnOptions: Object.keys(compilerOptions).length > 0,
  };
}

function installedPackage(name: string): string {
  const places = ['packages/eslint-plugin', '.'].map(owner => path.join(WORKSPACE, owner, 'node_modules', name));
  const place = places.find(candidate => fs.existsSync(candidate));
  if (!place) throw new Error(`${name} is not installed. Add it to the devDependencies of eslint-plugin.`);
  return fs.realpathSync(place);
}
