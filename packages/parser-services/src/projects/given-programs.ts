import { classicChecker } from '@typeward/type-utils';
import type ts from 'typescript';
import { isSameSource } from '../disk/overlays';
import { Builders } from '../engines/classic/builder';
import { classicDiagnoser } from '../engines/classic/diagnoser';
import type { ClassicEngine } from '../engines/classic/engine';
import type { CompiledProgram, ProgramSpec } from '../engines/engine';
import { TypewardError } from '../errors';
import { absolute } from '../paths';
import type { Placement } from './project-finder';
import type { Workspace } from './workspace';

interface GivenPlacement extends Placement {
  readonly program: Pick<CompiledProgram, 'ahead' | 'checker' | 'classicProgram' | 'diagnoser' | 'treeOf'> | undefined;
}

const builders = new WeakMap<ts.Program, Builders>();

function buildersOf(compiler: typeof ts, program: ts.Program): Builders {
  const own = builders.get(program) ?? new Builders(compiler);
  builders.set(program, own);
  return own;
}

const specs = new WeakMap<ts.Program, ProgramSpec>();

/**
 * The first of `parserOptions.programs` that holds the file. A program cannot take other text, as a pass of `--fix`
 * brings, so then one with the same files and options is built in its place.
 */
export function fromGivenPrograms(
  workspace: Workspace,
  programs: readonly object[],
  { path, text }: { readonly path: string; readonly text: string },
): GivenPlacement {
  // eslint-disable-next-line typeward/no-unsafe-class-instance-assignment -- The classic engine was asked for.
  const { compiler } = workspace.engine as ClassicEngine;
  const index = (programs as ts.Program[]).findIndex(candidate => candidate.getSourceFile(path));
  const program = programs[index] as ts.Program | undefined;
  if (!program) {
    throw new TypewardError(
      `Cannot get the types of ${path}: none of parserOptions.programs holds it. Add it to one, or remove the option.`,
    );
  }
  const directory = absolute(program.getCurrentDirectory());
  const options = program.getCompilerOptions();
  const spec = specs.get(program) ?? {
    rootFiles: program.getRootFileNames().map(file => absolute(directory, file)),
    options,
    references: program.getProjectReferences()?.map(compiler.resolveProjectReferencePath) ?? [],
    directory,
  };
  specs.set(program, spec);
  return {
    name: `parserOptions.programs[${index}]`,
    spec,
    configFile: typeof options.configFilePath === 'string' ? absolute(directory, options.configFilePath) : undefined,
    file: path,
    reason: 'it is the first of parserOptions.programs to hold the file',
    trail: new Set(),
    program: isSameSource(text, program.getSourceFile(path)?.text)
      ? {
          checker: classicChecker(compiler, program),
          classicProgram: program,
          diagnoser: classicDiagnoser(compiler, program, buildersOf(compiler, program)),
          treeOf: file => program.getSourceFile(file),
        }
      : undefined,
  };
}
