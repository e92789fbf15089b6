import type * as native from '@typescript/native/sync';
import type { DiskView } from '../../disk/disk-view';
import { isDeclarationFile } from '../../paths';
import { type Diagnoser, type Diagnostic, holdsWithoutEmit, positionOf } from '../diagnostics';
import { startAll } from './link';
import type { NativeProcess } from './process';

/** The value of `DiagnosticCategory.Error`. */
const ERROR = 1;

/** What the checker looks up by itself. An error that belongs to no file says that one of them is missing. */
const GLOBAL_TYPES = `Array AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator Awaited Boolean
  CallableFunction ClassDecoratorContext Function Generator IArguments ImportMeta Iterable IterableIterator Iterator
  NewableFunction Number Object Promise PromiseLike RegExp String Symbol TemplateStringsArray TypedPropertyDescriptor`.split(
  /\s+/,
);
const GLOBAL_VALUES = ['Promise', 'Symbol'];
/** Most projects for browsers lack these, and the checker wants them only for a `using`. */
const DISPOSABLES = ['AsyncDisposable', 'Disposable'];
const USING = /\busing\s+[^\s=:]+\s*[=:]/;

export function nativeDiagnoser(
  child: NativeProcess,
  { program, checker }: native.Project,
  disk: DiskView,
  meanings: typeof native.SymbolFlags,
): Diagnoser {
  const { api, link } = child;
  const lacksAny = (names: readonly string[], meaning: native.SymbolFlags): boolean =>
    api.batch(...names.map(name => checker.resolveName.gen(name, meaning))).includes(undefined);
  const hasUsing = (file: string): boolean => !isDeclarationFile(file) && USING.test(disk.readFile(file) ?? '');
  const lacksGlobals = (): boolean =>
    lacksAny(GLOBAL_TYPES, meanings.Type) ||
    lacksAny(GLOBAL_VALUES, meanings.Value) ||
    (lacksAny(DISPOSABLES, meanings.Type) && program.getSourceFileNames().some(hasUsing));
  /** The errors of syntax and of types in the file that was started on. */
  let ahead: { file: string; lists: (readonly native.Diagnostic[])[] } | undefined;
  return {
    start(file) {
      if (!child.isRunning) return;
      const askings = [program.getSyntacticDiagnostics.gen(file), program.getSemanticDiagnostics.gen(file)];
      startAll(link, askings, lists => (ahead = { file, lists }));
    },
    ofFile(file) {
      link.finish();
      const lists = ahead?.file === file ? ahead.lists : [];
      const syntactic = lists[0] ?? program.getSyntacticDiagnostics(file);
      if (syntactic.length > 0) return convert(syntactic, true);
      const semantic = lists[1] ?? program.getSemanticDiagnostics(file);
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
