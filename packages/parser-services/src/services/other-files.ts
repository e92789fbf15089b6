import { recordSubjects } from '../cache/tokens';
import { NodeLocator } from '../nodes/node-locator';
import { isSourceFile } from '../paths';
import type { Binding } from './linted-file';
import { lendSource, type RuleContextLike, sourceOf } from './type-services';

/**
 * A context for another file of the linted file's program, in which `getTypeServices` answers with the same checker. A
 * cached result then depends on all of that file. `undefined` for the linted file itself, a component, or a file that the program lacks.
 *
 * @param file As `checker.declarationsOf` names it.
 * @param parse Makes a tree, with `range` and `parent` on each node, of the text that the compiler has.
 */
export function contextOfOtherFile<Source extends RuleContextLike['sourceCode']>(
  context: RuleContextLike,
  file: string,
  parse: (text: string) => Source,
): (RuleContextLike & { readonly sourceCode: Source }) | undefined {
  const own = sourceOf(context);
  const { treeOf, nodeOf } = own.binding.get();
  const found = isSourceFile(file) ? treeOf(file) : undefined;
  // By the tree, since the compiler may know the linted file under another path.
  if (!found || found === nodeOf(context.sourceCode.ast)) return undefined;
  recordSubjects(own.file.path, [{ about: 'file', path: file }]);
  // ESLint drops a byte order mark, which would move every node.
  const sourceCode = parse(found.text.replace(/^\uFEFF/, ' '));
  lendSource(sourceCode, own.file, (): Binding => {
    const binding = own.binding.get();
    const tree = binding.treeOf(file);
    const locator = tree && new NodeLocator(tree, binding.syntaxKinds);
    return { ...binding, withCasts: undefined, nodeOf: node => node.range && locator?.locate(node, node.range) };
  });
  const { id, cwd, languageOptions } = context;
  return { id, cwd, languageOptions, filename: file, sourceCode };
}
