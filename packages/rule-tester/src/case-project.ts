import fs from 'node:fs';
import { createRequire } from 'node:module';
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
  /** Real packages to link into `node_modules`, from those that the working directory has. */
  readonly packages?: readonly string[];
  /** Added to `strict`, target `esnext`, lib `esnext`, module `nodenext` and no `types`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

/** What a case of either form can say besides its code and its results. */
export interface CaseBase extends CaseSetup {
  readonly options?: readonly unknown[];
  readonly parserOptions?: Readonly<Record<string, unknown>>;
  /** Such as `globals`, `sourceType`, `parserOptions` or another `parser`. */
  readonly languageOptions?: Readonly<Record<string, unknown>>;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly only?: boolean;
  readonly skip?: boolean;
}

export interface CaseProject {
  readonly file: string;
  readonly configFile: string;
  /** Whether the case sets compiler options, which may matter even to a rule that needs no types. */
  readonly hasOwnOptions: boolean;
}

/** The DOM's typings would triple the time of each case. */
const COMMON_GLOBALS = `
declare var console: { log(...data: unknown[]): void; error(...data: unknown[]): void };
declare function setTimeout(handler: () => void, milliseconds?: number): number;
`;

/** Nothing imports a file of globals, so the tsconfig has to name it. */
const isOwnDeclaration = (name: string): boolean => /^[^/]+\.d\.ts$/.test(name);

const folders = new Map<string, Folder>();

/** Lays the project out, once for each distinct setup, and gives the path of its case file. */
export function caseProject(setup: CaseSetup): CaseProject {
  const { filename = 'case.ts', files = {}, links = {}, packages = [], compilerOptions = {} } = setup;
  const key = JSON.stringify([filename, files, links, packages, compilerOptions]);
  let folder = folders.get(key);
  if (!folder) {
    const outside = [filename, ...Object.keys({ ...files, ...links })].find(
      name => path.isAbsolute(name) || path.normalize(name).startsWith('..'),
    );
    if (outside)
      throw new Error(`A case names the file ${outside}, which is outside its folder. Give a path inside it.`);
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
        compilerOptions: {
          ...defaults,
          allowJs: path.extname(filename).includes('js'),
          noEmit: true,
          ...compilerOptions,
        },
        files: [
          ...new Set([
            filename,
            ...(hasOwnGlobals ? [] : ['common-globals.d.ts']),
            ...Object.keys(files).filter(isOwnDeclaration),
          ]),
        ],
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

/** The file that a case is linted as. One that names a project of its own, or an absolute path, is left there. */
export function fileOf(testCase: CaseBase): string {
  const {
    project,
    projectService,
    tsconfigRootDir = '.',
    ecmaFeatures,
  } = (testCase.parserOptions ?? {}) as ProjectNames;
  const hasOwnProject =
    Boolean(project ?? projectService) && Object.keys({ ...testCase.files, ...testCase.compilerOptions }).length === 0;
  const {
    filename = `${hasOwnProject ? (ecmaFeatures?.jsx ? 'react' : 'file') : 'case'}.ts${ecmaFeatures?.jsx ? 'x' : ''}`,
  } = testCase;
  if (hasOwnProject || path.isAbsolute(filename)) return path.resolve(tsconfigRootDir, filename);
  return caseProject({ ...testCase, filename }).file;
}

interface ProjectNames {
  readonly project?: unknown;
  readonly projectService?: unknown;
  readonly tsconfigRootDir?: string;
  readonly ecmaFeatures?: { readonly jsx?: boolean };
}

function installedPackage(name: string): string {
  const folders = createRequire(path.resolve('package.json')).resolve.paths(name) ?? [];
  const place = folders.map(folder => path.join(folder, name)).find(candidate => fs.existsSync(candidate));
  if (!place)
    throw new Error(`A case lists the package ${name}, which is not installed in ${process.cwd()}. Install it there.`);
  return fs.realpathSync(place);
}
