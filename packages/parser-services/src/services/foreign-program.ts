import { classicChecker, packageLookupOf } from '@typeward/type-utils';
import type ts from 'typescript';
import { recordSubjects } from '../cache/tokens';
import { findClassicCompiler } from '../engines/installed';
import type { SyntaxNode } from '../nodes/node-locator';
import { absolute, parentOf } from '../paths';
import { readSettings } from '../settings';
import type { Binding, LintedFile } from './linted-file';

interface ForeignServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap?: { get(node: SyntaxNode): ts.Node | undefined };
}

/** The program of typescript-eslint's parser, if it has built one: a second would double the time and memory. */
export function bindToForeignProgram(file: LintedFile, services: unknown): Binding | undefined {
  const { program, esTreeNodeToTSNodeMap } = (services ?? {}) as ForeignServices;
  const installed = program ? findClassicCompiler(file.path) : undefined;
  if (!program || !esTreeNodeToTSNodeMap || !installed) return undefined;
  const { configFilePath } = program.getCompilerOptions();
  const configFile = typeof configFilePath === 'string' ? absolute(configFilePath) : undefined;
  const settings = readSettings(file.options, file.path);
  const checker = classicChecker(installed.load() as object, program);
  packageLookupOf(checker).watch(recordSubjects.bind(undefined, file.path));
  return {
    checker,
    classicProgram: program,
    syntaxKinds: (installed.load() as typeof ts).SyntaxKind,
    project: {
      engine: 'classic',
      compilerVersion: installed.version,
      engineReason: `the parser uses TypeScript ${installed.version}`,
      configFile,
      reason: 'the parser has built this program',
      rootDir:
        settings.rootDir ?? (configFile === undefined ? absolute(program.getCurrentDirectory()) : parentOf(configFile)),
    },
    nodeOf: node => esTreeNodeToTSNodeMap.get(node),
    treeOf: other => program.getSourceFile(other),
  };
}
