/*
 * The compiler's parser and binder recurse. A file that is too deep for them would keep every other file of its program
 * from getting types, so an empty tree takes its place.
 */
import type ts from 'typescript';
import { isStackOverflow } from '../../crashes/causes';

/** Exported by every version from 5.4 to 6.0, and left out of its declarations. */
interface Binder {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
}

export const TOO_DEEP =
  'TypeScript overflowed the stack as it read this file, whose code is nested too deeply or chained too long. ' +
  'Split the code up, or add the file to `ignores` in the ESLint config.';

const emptied = new WeakSet<object>();
/** A tree that is half bound looks like one that is bound. */
const replacements = new WeakMap<ts.SourceFile, ts.SourceFile>();

export function isTooDeep(tree: object): boolean {
  return emptied.has(tree);
}

/** `createSourceFile`, for any depth. */
export function safeParser(compiler: typeof ts): typeof ts.createSourceFile {
  return (file, text, ...rest) => {
    try {
      return compiler.createSourceFile(file, text, ...rest);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      // Only a parse that ends leaves the parser as the next one expects it.
      return emptyTree(compiler, file, text);
    }
  };
}

/** Binds a tree, and gives it, or the one that takes its place. */
export function bindSafely(compiler: typeof ts, tree: ts.SourceFile, options: ts.CompilerOptions): ts.SourceFile {
  const binder = compiler as unknown as Binder;
  let bound = replacements.get(tree) ?? tree;
  try {
    binder.bindSourceFile(bound, options);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // The same goes for the binder.
    binder.bindSourceFile(emptyTree(compiler, 'reset.ts', ''), options);
    replacements.set(tree, (bound = emptyTree(compiler, tree.fileName, tree.text)));
    binder.bindSourceFile(bound, options);
  }
  return bound;
}

function emptyTree(compiler: typeof ts, file: string, text: string): ts.SourceFile {
  const tree = Object.assign(compiler.createSourceFile(file, '', compiler.ScriptTarget.Latest), { text });
  emptied.add(tree);
  return tree;
}
