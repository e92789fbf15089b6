import { TypewardError } from './errors';
import { absolute } from './paths';

export type EngineName = 'classic' | 'native';

/** The `parserOptions` that decide which program a file is in. None is required. */
export interface ProjectOptions {
  engine?: EngineName | 'auto';
  project?: string | readonly string[] | boolean | null;
  projectFolderIgnoreList?: readonly string[];
  projectService?: boolean | { allowDefaultProject?: readonly string[]; defaultProject?: string };
  /** `ts.Program`s of TypeScript 5 or 6, used in place of any tsconfig. */
  programs?: readonly object[] | null;
  tsconfigRootDir?: string;
  extraFileExtensions?: readonly string[];
  /** `false` silences the warning that a rule has met an import without types. */
  warnOnUnresolvedImports?: boolean;
  /** Lets the native engine run the `contentMappers` of a tsconfig, as the compiler's flag of that name does. */
  runExternalCode?: boolean;
}

/** `ProjectOptions`, checked, with defaults filled in. */
export interface Settings {
  readonly engine: EngineName | 'auto';
  /** `tsconfigRootDir`, if it is set. */
  readonly rootDir: string | undefined;
  /** What the paths in these options are relative to. */
  readonly baseDir: string;
  readonly projects: readonly string[];
  readonly ignoredFolders: readonly string[];
  readonly allowDefaultProject: readonly string[];
  readonly defaultProject: string | undefined;
  readonly programs: readonly object[];
  readonly extraExtensions: readonly string[];
  readonly runsMappers: boolean;
}

export function readSettings(options: ProjectOptions, file: string): Settings {
  const invalid = (option: string, expected: string, value: unknown): TypewardError =>
    new TypewardError(
      `Cannot lint ${file}: parserOptions.${option} is ${JSON.stringify(value)}. Set it to ${expected}.`,
    );
  const strings = (option: string, value: unknown): string[] => {
    const list = [value ?? []].flat();
    if (list.every(entry => typeof entry === 'string')) return list;
    throw invalid(option, 'a string or a list of strings', value);
  };

  const { engine = 'auto', tsconfigRootDir, project, projectService, programs, runExternalCode = false } = options;
  if (typeof runExternalCode !== 'boolean') throw invalid('runExternalCode', 'true or false', runExternalCode);
  if (!['auto', 'classic', 'native'].includes(engine)) throw invalid('engine', `'auto', 'classic' or 'native'`, engine);
  if (tsconfigRootDir !== undefined && typeof tsconfigRootDir !== 'string') {
    throw invalid('tsconfigRootDir', 'the path of a folder, such as import.meta.dirname', tsconfigRootDir);
  }
  const service = (typeof projectService === 'object' && projectService) || {};
  const baseDir = absolute(tsconfigRootDir ?? '.');
  const [defaultProject] = strings('projectService.defaultProject', service.defaultProject);
  return {
    engine,
    rootDir: tsconfigRootDir === undefined ? undefined : baseDir,
    baseDir,
    projects: projectService || typeof project === 'boolean' ? [] : strings('project', project),
    ignoredFolders: strings('projectFolderIgnoreList', options.projectFolderIgnoreList ?? '**/node_modules/**'),
    allowDefaultProject: strings('projectService.allowDefaultProject', service.allowDefaultProject),
    defaultProject: defaultProject === undefined ? undefined : absolute(baseDir, defaultProject),
    programs: programs ?? [],
    extraExtensions: strings('extraFileExtensions', options.extraFileExtensions),
    runsMappers: runExternalCode,
  };
}

/** Whether the options switch types off, as typescript-eslint's `disableTypeChecked` does. */
export function declinesTypes({ project, projectService, programs }: ProjectOptions): boolean {
  if (project || projectService || programs) return false;
  return project === false || project === null || projectService === false;
}
