import path from 'node:path';
import ts from 'typescript';
import { table } from './generated-blocks';

/** The blocks of the reference page of type-utils, from its declarations and their doc comments. */
export function referenceBlocks(folder: string): { functions: string; questions: string } {
  const index = path.join(folder, 'src/index.ts');
  // The declarations are spelt out in the package itself, so it needs neither its dependencies nor most of the libs.
  const options = { strict: true, lib: ['lib.es2015.d.ts'], types: [], module: ts.ModuleKind.Preserve };
  const host: ts.CompilerHost = ts.createCompilerHost(options);
  const program = ts.createProgram([index], options, {
    ...host,
    fileExists: file => !file.includes('node_modules') && host.fileExists(file),
  });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(index);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${index} is not a module.`);
  const exported = checker
    .getExportsOfModule(module)
    .map(symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));

  const docOf = (symbol: ts.Symbol): string =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  const rowOf = (symbol: ts.Symbol): string[] => {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const call = signature ? `(${signature.parameters.map(({ name }) => name).join(', ')})` : '';
    const result = signature ? `\`${checker.typeToString(signature.getReturnType())}\`` : '';
    return [`\`${symbol.name}${call}\``, result.length > 50 ? '' : result, docOf(symbol)];
  };
  const sections = (symbols: readonly ts.Symbol[], titleOf: (file: string) => string): string => {
    const titled = symbols.map(symbol => ({
      symbol,
      title: titleOf(symbol.declarations?.[0]?.getSourceFile().fileName ?? ''),
    }));
    return [...new Set(titled.map(({ title }) => title))]
      .sort()
      .map(
        title =>
          `### ${title}\n\n${table(
            ['Name', 'Gives', 'Meaning'],
            titled.filter(entry => entry.title === title).map(({ symbol }) => rowOf(symbol)),
          )}`,
      )
      .join('\n\n');
  };

  const values = exported.filter(({ flags }) => flags & ts.SymbolFlags.Value);
  const bare = values.filter(symbol => !docOf(symbol)).map(({ name }) => name);
  if (bare.length > 0) throw new Error(`These exports of type-utils need a doc comment: ${bare.join(', ')}.`);
  const questions = exported
    .filter(({ name }) => name === 'Checker')
    .flatMap(symbol => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  const words = (name: string): string => name.replaceAll('-', ' ').replace(/^./, letter => letter.toUpperCase());
  const subjectOf = (file: string): string =>
    words(path.basename(file.includes('/predicates/') ? file : path.dirname(file), '.ts'));
  return {
    functions: sections(values, subjectOf),
    questions: sections(questions, file => words(path.basename(file, '.ts'))),
  };
}
