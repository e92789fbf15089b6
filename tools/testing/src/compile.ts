import path from 'node:path';
import ts from 'typescript';

const parsed = new Map<string, ts.SourceFile | undefined>();

/** The compiler's errors in a file of a project, if that file had this text. */
export function compileErrors(configFile: string, file: string, text: string): string[] {
  const json: unknown = ts.readConfigFile(configFile, name => ts.sys.readFile(name)).config;
  const { options, fileNames } = ts.parseJsonConfigFileContent(json, ts.sys, path.dirname(configFile), {}, configFile);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile.bind(host);
  host.getSourceFile = (name, how) => {
    if (name === file) return ts.createSourceFile(name, text, how);
    if (!parsed.has(name)) parsed.set(name, read(name, how));
    return parsed.get(name);
  };
  const program = ts.createProgram([...fileNames, file], options, host);
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}
