import type * as native from '@typescript/native/sync';
import { type Diagnoser, type Diagnostic, holdsWithoutEmit, positionOf } from '../diagnostics';

/** The value of `DiagnosticCategory.Error`. */
const ERROR = 1;

export function nativeDiagnoser(program: native.Program): Diagnoser {
  return {
    ofFile(file) {
      const syntactic = program.getSyntacticDiagnostics(file);
      if (syntactic.length > 0) return convert(syntactic, true);
      const semantic = program.getSemanticDiagnostics(file);
      const { declaration, composite } = program.getCompilerOptions();
      const checksDeclarations = declaration ?? composite;
      return convert(
        semantic.length === 0 && checksDeclarations ? program.getDeclarationDiagnostics(file) : semantic,
        true,
      );
    },
    ofProject() {
      const all = [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()].filter(holdsWithoutEmit);
      // The two lists overlap.
      return [...new Map(convert(all, false).map(error => [error.message, error])).values()];
    },
  };
}

function convert(diagnostics: readonly native.Diagnostic[], isInFile: boolean): Diagnostic[] {
  const start = { line: 0, character: 0 };
  return diagnostics
    .filter(({ category }) => category === ERROR)
    .map(({ startPosition = start, endPosition = startPosition, ...diagnostic }) => ({
      code: diagnostic.code,
      message: linesOf(diagnostic).join('\n'),
      loc: isInFile ? { start: positionOf(startPosition), end: positionOf(endPosition) } : undefined,
    }));
}

function linesOf({ text, messageChain = [] }: Pick<native.Diagnostic, 'messageChain' | 'text'>): string[] {
  return [text, ...messageChain.flatMap(linesOf).map(line => `  ${line}`)];
}
