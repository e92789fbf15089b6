import type ts from 'typescript';
import { type Diagnoser, type Diagnostic, holdsWithoutEmit, positionOf } from '../diagnostics';
import type { Builders } from './builder';

export function classicDiagnoser(compiler: typeof ts, program: ts.Program, builders: Builders): Diagnoser {
  const options = program.getCompilerOptions();
  // Before 5.6, `--noEmit` also skips the errors that only writing declarations shows.
  const checksDeclarations = Boolean(options.declaration ?? options.composite) && parseFloat(compiler.version) >= 5.6;

  function convert(diagnostics: readonly ts.Diagnostic[], file?: ts.SourceFile): Diagnostic[] {
    const errors = diagnostics.filter(({ category }) => category === compiler.DiagnosticCategory.Error);
    return compiler.sortAndDeduplicateDiagnostics(errors).map(({ code, messageText, start = 0, length = 0 }) => ({
      code,
      message: compiler.flattenDiagnosticMessageText(messageText, '\n'),
      loc: file && {
        start: positionOf(file.getLineAndCharacterOfPosition(start)),
        end: positionOf(file.getLineAndCharacterOfPosition(start + length)),
      },
    }));
  }

  return {
    builder: () => builders.for(program),
    ofFile(name) {
      const file = program.getSourceFile(name);
      if (!file) return [];
      const syntactic = program.getSyntacticDiagnostics(file);
      if (syntactic.length > 0) return convert(syntactic, file);
      const semantic = builders.for(program).getSemanticDiagnostics(file);
      return convert(
        semantic.length === 0 && checksDeclarations ? program.getDeclarationDiagnostics(file) : semantic,
        file,
      );
    },
    ofProject: () =>
      convert([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()].filter(holdsWithoutEmit)),
  };
}
