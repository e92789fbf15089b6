import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Checker, CompilerNode, Type } from '@typeward/type-utils';
import type { CompiledProgram } from './engine';
import { awaitInBatches, withoutBatches } from './native-batches';
import type { Request } from './native-connection';
import type { NativeProcess } from './native-process';
import type { ListQuestion } from './native-wants';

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
  const { channel, connection } = child.link;
  const types = new WeakMap<object, unknown>();
  let lastTree: nativeAst.SourceFile | undefined;

  function start(step: () => void): void {
    const unbatched = (): void => withoutBatches(step);
    if (child.isRunning) channel.start(unbatched);
  }

  function store(nodes: readonly object[], answers: readonly native.Type[]): void {
    nodes.forEach((node, index) => types.set(node, answers[index]));
  }

  // Two in five questions are for the type of a node.
  const typesOfNodes: ListQuestion<object> | undefined = connection && {
    connection,
    isAnswered: node => types.has(node),
    *ask(nodes) {
      const asking = project.checker.getTypeAtLocation.gen(nodes as readonly nativeAst.Node[]);
      store(nodes, yield* asking as Generator<Request, native.Type[], unknown>);
    },
  };

  function askType(node: CompilerNode): Type {
    if (typesOfNodes) awaitInBatches(typesOfNodes, node);
    const type = checker.typeAt(node);
    types.set(node, type);
    return type;
  }

  return {
    checker: {
      ...checker,
      typeAt(node) {
        channel.finish();
        return (types.get(node) as Type | undefined) ?? askType(node);
      },
    },
    treeOf: file => (channel.finish(), (lastTree = project.program.getSourceFile(file))),
    ahead: {
      prepareTree(file) {
        releaseTree(lastTree);
        start(() => void project.program.getSourceFile(file));
      },
      prepareTypes: nodes =>
        start(() => store(nodes, project.checker.getTypeAtLocation(nodes as readonly nativeAst.Node[]))),
    },
  };
}

/** The API keeps each tree for as long as its snapshot. This makes it fetch one again, should it be needed. */
function releaseTree(tree: nativeAst.SourceFile | undefined): void {
  const { symbolCache } = (tree ?? {}) as Cached;
  if (symbolCache && symbolCache.file === tree) symbolCache.file = undefined;
}
