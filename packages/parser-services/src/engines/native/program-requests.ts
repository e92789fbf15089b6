import type * as native from '@typescript/native/sync';
import { TypewardError } from '../../errors';
import { isJavaScriptFile } from '../../paths';
import type { ProgramSpec } from '../engine';
import { replacementsIn } from './old-resolution';

/** How to ask the compiler for one program, and for its later states. */
export interface ProgramRequests {
  create(): native.CreateSnapshotParams;
  /** @param rootFiles Given only if they have changed. */
  update(
    project: native.Project,
    changed: readonly string[],
    rootFiles?: readonly string[],
  ): native.CreateSnapshotParams;
  projectIn(snapshot: native.Snapshot): native.Project;
}

/** A program made from a list of files and options. */
export function plainRequests(spec: ProgramSpec, references: readonly string[]): ProgramRequests {
  const params: native.CreateSnapshotProgramParams = {
    rootFiles: spec.rootFiles,
    // Without the path of a config, `types` would be looked for from the working directory.
    compilerOptions: { configFilePath: `${spec.directory}/tsconfig.json`, ...spec.options },
    options: { projectReferences: references.map(path => ({ path })) },
  };
  return {
    create: () => ({ createPrograms: [params] }),
    update: ({ id }, changed, rootFiles) => ({
      fileNotifications: { changed: [...changed] },
      reconfigurePrograms: rootFiles && [{ id: id as native.SyntheticProjectId, ...params, rootFiles }],
      ensurePrograms: true,
    }),
    projectIn: snapshot => (snapshot.getProjects() as [native.Project])[0],
  };
}

const FORCE_MODULE_DETECTION = 3;

/**
 * A program whose content mappers run. The compiler runs them only for a tsconfig, so it gets a stand-in that extends the
 * real one, and says again all that the spec has changed.
 */
export function mappedRequests(
  api: native.API,
  spec: ProgramSpec,
  config: string,
  references: readonly string[],
  standIns: Map<string, string>,
): ProgramRequests {
  const file = `${config}.typeward.mapped.json`;
  const { allowJs, composite, noEmit, moduleDetection } = spec.options;
  const replacements = replacementsIn(api, config);
  const write = (files: readonly string[]): void => {
    const compilerOptions = {
      ...replacements,
      ...(moduleDetection === FORCE_MODULE_DETECTION && { moduleDetection: 'force' }),
      allowJs: allowJs === true || files.some(isJavaScriptFile),
      composite,
      noEmit,
      disableSourceOfProjectReferenceRedirect: false,
    };
    const paths = references.map(path => ({ path }));
    standIns.set(file, JSON.stringify({ extends: config, compilerOptions, files, include: [], references: paths }));
  };
  return {
    create() {
      write(spec.rootFiles);
      return { openProjects: [file] };
    },
    update(_project, changed, rootFiles) {
      if (rootFiles) write(rootFiles);
      return { fileNotifications: { changed: rootFiles ? [...changed, file] : [...changed] }, ensurePrograms: true };
    },
    projectIn(snapshot) {
      const project = snapshot.getProjects().find(({ id }) => id.toLowerCase() === file.toLowerCase());
      const failure = project?.program.getProgramDiagnostics().find(({ text }) => /content mapper/i.test(text));
      if (project && !failure) return project;
      const cause = [failure, ...(failure?.messageChain ?? [])].map(part => part?.text).join(' ');
      throw new TypewardError(
        `${config}: ${failure ? cause : 'The compiler did not open it.'} ` +
          'Mend or reinstall its content mapper, or switch parserOptions.runExternalCode off.',
      );
    },
  };
}
