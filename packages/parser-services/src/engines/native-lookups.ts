import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Checker, Type } from '@typeward/type-utils';
import type { CompiledProgram } from './engine';
import { withoutBatches } from './native-batches';
import type { NativeProcess } from './native-process';

/** Not public. Without these members, a tree is simply kept. */
interface Cached {
  readonly symbolCache?: { file?: unknown };
}

/** The trees and types of a program, which can be asked for before they are needed. */
export function nativeLookups(
  child: NativeProcess,
  project: native.Project,
  checker: Checker,
): Pick<CompiledProgram, 'ahead' | 'checker' | 'treeOf'> {
  const { channel } = child;
  const early = new Map<unknown, unknown>();
  let lastTree: nativeAst.SourceFile | undefined;

  function start(step: () => void): void {
    const unbatched = (): void => withoutBatches(step);
    if (child.isRunning) channel.start(unbatched);
  }

  return {
    checker: {
      ...checker,
      typeAt(node) {
        channel.finish();
        return (early.get(node) as Type | undefined) ?? checker.typeAt(node);
      },
    },
    treeOf: file => (channel.finish(), (lastTree = project.program.getSourceFile(file))),
    ahead: {
      prepareTree(file) {
        releaseTree(lastTree);
        early.clear();
        start(() => void project.program.getSourceFile(file));
      },
      prepareTypes: nodes =>
        start(() => {
          const types = project.checker.getTypeAtLocation(nodes as readonly nativeAst.Node[]);
          nodes.forEach((node, index) => early.set(node, types[index]));
        }),
    },
  };
}

/** The API keeps each tree for as long as its snapshot. This makes it fetch one again, should it be needed. */
function releaseTree(tree: nativeAst.SourceFile | undefined): void {
  const { symbolCache } = (tree ?? {}) as Cached;
  if (symbolCache && symbolCache.file === tree) symbolCache.file = undefined;
}
