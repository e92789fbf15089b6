import type * as native from '@typescript/native/sync';
import { type Diagnoser, type Diagnostic, holdsWithoutEmit, positionOf } from '../diagnostics';

/** The value of `DiagnosticCategory.Error`. */
const ERROR = 1;

/** What the checker looks up by itself. An error that belongs to no file says that one of them is missing. */
const GLOBAL_TYPES =
  `Array AsyncDisposable AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator Awaited Boolean
  CallableFunction ClassDecoratorContext Disposable Function Generator IArguments ImportMeta Iterable IterableIterator Iterator
  NewableFunction Number Object Promise PromiseLike RegExp String Symbol TemplateStringsArray TypedPropertyDescriptor`.split(
    /\s+/,
  );
const GLOBAL_VALUES = ['Promise', 'Symbol'];

export function nativeDiagnoser({ program, checker }: native.Project, meanings: typeof native.SymbolFlags): Diagnoser {
  const lacksGlobals = (): boolean =>
    GLOBAL_TYPES.some(name => !checker.resolveName(name, meanings.Type)) ||
    GLOBAL_VALUES.some(name => !checker.resolveName(name, meanings.Value));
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
      // To give these, the compiler checks every file.
      const globals = lacksGlobals() ? program.getGlobalDiagnostics() : [];
      const all = [...program.getProgramDiagnostics(), ...globals].filter(holdsWithoutEmit);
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
