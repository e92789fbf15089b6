import type { ProjectOptions } from '@typeward/parser-services';

/** typescript-eslint's parser options, and `engine`. None is required. */
export interface ParserOptions extends ProjectOptions {
  filePath?: string;
  sourceType?: 'module' | 'script' | 'commonjs';
  ecmaFeatures?: { jsx?: boolean; globalReturn?: boolean; impliedStrict?: boolean };
  /** The libs whose globals scope analysis knows. By default, those of the tsconfig if an option names one. */
  lib?: readonly string[];
  jsxPragma?: string | null;
  jsxFragmentName?: string | null;
  emitDecoratorMetadata?: boolean;
  experimentalDecorators?: boolean;
  isolatedDeclarations?: boolean;
}

/** For a parser that wraps this one and parses fragments, which need no project. */
export function withoutProjectParserOptions<Options extends object>(
  options: Options,
): Omit<Options, 'project' | 'projectService' | 'programs'> {
  const {
    project: _project,
    projectService: _projectService,
    programs: _programs,
    ...rest
  } = options as Options & ProjectOptions;
  return rest;
}
