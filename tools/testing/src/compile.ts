import path from 'node:path';
import ts from 'typescript';
import type { CaseProject } from '../../../packages/rule-tester/src/case-project';

const parsed = new Map<string, ts.SourceFile | undefined>();
const configs = new Map<string, ts.ParsedCommandLine>();

function readConfig(configFile: string): ts.ParsedCommandLine {
  let config = configs.get(configFile);
  if (!config) {
    const json: unknown = ts.readConfigFile(configFile, name => ts.sys.readFile(name)).config;
    config = ts.parseJsonConfigFileContent(json, ts.sys, path.dirname(configFile), {}, configFile);
    configs.set(configFile, config);
  }
  return config;
}

/** The program of a project in which some files have these texts. Every other file is parsed once for all programs. */
export function programWith(configFile: string, texts: ReadonlyMap<string, string>): ts.Program {
  const { options, fileNames } = readConfig(configFile);
  const host = ts.createCompilerHost(options, true);
  const read = host.getSourceFile.bind(host);
  host.getSourceFile = (name, how) => {
    const text = texts.get(name);
    if (text !== undefined) return ts.createSourceFile(name, text, how, true);
    if (!parsed.has(name)) parsed.set(name, read(name, how));
    return parsed.get(name);
  };
  return ts.createProgram([...fileNames, ...texts.keys()], options, host);
}

function errorsIn(program: ts.Program, file: string): string[] {
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

/** The compiler's errors in a file of a project, if that file had this text. */
export function compileErrors(configFile: string, file: string, text: string): string[] {
  return errorsIn(programWith(configFile, new Map([[file, text]])), file);
}

/** `compileErrors` for several texts. Modules that add nothing to the globals share a program, and so its start-up. */
export function compileErrorsOfEach({ configFile, file }: CaseProject, texts: readonly string[]): string[][] {
  const alone = (text: string): string[] => compileErrors(configFile, file, text);
  if (texts.length < 2 || texts.some(text => /\b(?:global|module|reference)\b/.test(text))) return texts.map(alone);
  const named = new Map(texts.map((text, index) => [path.join(file, `../${index}-${path.basename(file)}`), text]));
  const program = programWith(configFile, named);
  const areModules = [...named.keys()].every(name => {
    const source = program.getSourceFile(name);
    return source !== undefined && ts.isExternalModule(source);
  });
  return areModules ? Array.from(named.keys(), name => errorsIn(program, name)) : texts.map(alone);
}

/** The JavaScript that a text compiles to by itself, without comments. */
export function emittedJavaScript({ configFile, file }: CaseProject, text: string): string {
  const { options } = readConfig(configFile);
  const compilerOptions = { ...options, module: ts.ModuleKind.Preserve, removeComments: true };
  return file.endsWith('.d.ts') ? '' : ts.transpileModule(text, { fileName: file, compilerOptions }).outputText;
}
