import type ts from 'typescript';
import type { DiskView } from '../../disk/disk-view';
import { parentOf } from '../../paths';
import { classicFileSystem } from './files';
import { reportProblems } from '../config-errors';

export function parseClassicConfig(
  compiler: typeof ts,
  file: string,
  disk: DiskView,
  extraExtensions: readonly string[],
): ts.ParsedCommandLine {
  const diagnostics: ts.Diagnostic[] = [];
  const host: ts.ParseConfigFileHost = {
    ...classicFileSystem(compiler, disk, parentOf(file)),
    useCaseSensitiveFileNames: compiler.sys.useCaseSensitiveFileNames,
    onUnRecoverableConfigFileDiagnostic: diagnostic => diagnostics.push(diagnostic),
  };
  const extensions = extraExtensions.map(extension => ({
    extension,
    isMixedContent: false,
    scriptKind: compiler.ScriptKind.Deferred,
  }));
  const parsed = compiler.getParsedCommandLineOfConfigFile(file, undefined, host, undefined, undefined, extensions);
  if (parsed) diagnostics.push(...compiler.getConfigFileParsingDiagnostics(parsed));
  const problems = diagnostics.map(({ code, messageText, file: source, start }) => ({
    code,
    text: compiler.flattenDiagnosticMessageText(messageText, ' '),
    file: source?.fileName,
    position: start === undefined ? undefined : source?.getLineAndCharacterOfPosition(start),
  }));
  reportProblems(file, disk.readFile(file), problems);
  // Without a result there is always a diagnostic, which has just been thrown.
  return parsed as ts.ParsedCommandLine;
}
