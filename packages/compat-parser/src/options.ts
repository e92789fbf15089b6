import type { ParserOptions as OwnOptions } from '@typeward/parser';
import { configFolderOf } from './config-folders';

type Backend = 'tsgo' | 'tsrs';

interface ProjectServiceOptions {
  [other: string]: unknown;
  allowDefaultProject?: readonly string[];
  defaultProject?: string;
  /** `'tsgo'` picks the native engine. */
  EXPERIMENTAL_backend?: Backend | { type: Backend; runExternalCode?: boolean };
}

/** typescript-eslint's parser options, and Typeward's own. */
export interface ParserOptions extends OwnOptions {
  [other: string]: unknown;
  projectService?: boolean | ProjectServiceOptions;
}

/** The options under which Typeward's parser does what typescript-eslint's does under these. */
export function ownOptions(options: ParserOptions): OwnOptions {
  const { project, projectService, programs, filePath } = options;
  const own: OwnOptions = { ...options };
  // Rules of other plugins use a program if there is one, so there must be none unless it was asked for.
  if (![project, projectService, programs].some(Boolean)) return { ...own, project: false };

  own.tsconfigRootDir ??= filePath === undefined ? undefined : configFolderOf(filePath);
  const backend = projectService && projectService !== true ? projectService.EXPERIMENTAL_backend : undefined;
  const { type, runExternalCode } = typeof backend === 'string' ? { type: backend } : (backend ?? {});
  if (type === 'tsgo') own.engine ??= 'native';
  own.runExternalCode ??= runExternalCode;
  return own;
}
