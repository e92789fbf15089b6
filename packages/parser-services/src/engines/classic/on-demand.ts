import type ts from 'typescript';
import { isJavaScriptFile } from '../../paths';
import { originalOf } from './dependencies';
import { bindSafely } from './too-deep';

/** Exported by every version from 5.4 to 6.0, and left out of its declarations. */
interface CompilerInternals {
  createTypeChecker(program: ts.Program): ts.TypeChecker;
}

/** What a program writes into the trees that it is given. */
const SET_BY_PROGRAM =
  'fileName path resolvedPath originalFileName packageJsonLocations packageJsonScope imports moduleAugmentations ambientModuleNames';

/**
 * The same program, but a module is parsed in full and bound only once it is asked for. A checker reaches a module by no
 * other way than `getSourceFile`, so it can start with the files that declare globals.
 *
 * @param wholeOf The tree of all of a file, given the one that the program holds.
 */
export function onDemand(
  compiler: typeof ts,
  program: ts.Program,
  wholeOf: (tree: ts.SourceFile) => ts.SourceFile,
): ts.Program {
  const internals = compiler as unknown as CompilerInternals;
  const options = program.getCompilerOptions();
  const trees = new Map<ts.SourceFile, ts.SourceFile>();
  const complete = (held: ts.SourceFile): ts.SourceFile => {
    let tree = trees.get(held);
    if (tree) return tree;
    const original = originalOf(held);
    trees.set(held, (tree = bindSafely(compiler, wholeOf(original), options)));
    for (const key of SET_BY_PROGRAM.split(' ')) Reflect.set(tree, key, Reflect.get(original, key));
    return tree;
  };
  const completeIfHeld = (held: ts.SourceFile | undefined): ts.SourceFile | undefined => held && complete(held);

  const originals = program.getSourceFiles().filter(file => originalOf(file) === file);
  let checker: ts.TypeChecker | undefined;
  let isStarting = false;
  const wrapper: ts.Program = {
    ...program,
    getSourceFile: name => completeIfHeld(program.getSourceFile(name)),
    getSourceFileByPath: path => completeIfHeld(program.getSourceFileByPath(path)),
    getSourceFiles: () => originals.filter(file => !isStarting || mayDeclareGlobals(compiler, file)).map(complete),
    getTypeChecker() {
      // With this option, a checker numbers all of the files as it starts.
      isStarting = !checker && !options.stableTypeOrdering;
      try {
        return (checker ??= internals.createTypeChecker(wrapper));
      } finally {
        isStarting = false;
      }
    },
  };
  return wrapper;
}

export function mayDeclareGlobals(compiler: typeof ts, file: ts.SourceFile): boolean {
  return (
    !compiler.isExternalModule(file) ||
    isJavaScriptFile(file.fileName) ||
    (file as ts.SourceFile & { moduleAugmentations: readonly unknown[] }).moduleAugmentations.length > 0 ||
    file.statements.some(compiler.isNamespaceExportDeclaration)
  );
}
