import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Checker, CompilerNode, Type } from '@typeward/type-utils';
import type { CompiledProgram } from '../engine';
import { awaitInBatches, withoutBatches } from './batching/running';
import type { Request } from './batching/connection';
import type { NativeProcess } from './process';
import type { ListQuestion } from './batching/wants';

/** The trees and types of a program, which can be asked for before they are needed. */
export function nativeLookups(
  child: NativeProcess,
  project: native.Project,
  questions: Checker,
): Pick<CompiledProgram, 'ahead' | 'checker' | 'treeOf'> {
  const { link } = child;
  const checker = link.explaining(questions);
  const types = new WeakMap<object, unknown>();
  let lastTree: nativeAst.SourceFile | undefined;

  function start(step: () => void): void {
    const unbatched = (): void => withoutBatches(step);
    if (child.isRunning) link.start(unbatched);
  }

  function store(nodes: readonly object[], answers: readonly native.Type[]): void {
    nodes.forEach((node, index) => types.set(node, answers[index]));
  }

  // Two in five questions are for the type of a node.
  const typesOfNodes: ListQuestion<object> = {
    connection: link.connection,
    method: 'getTypeAtLocation',
    isAnswered: node => types.has(node),
    *ask(nodes) {
      const asking = project.checker.getTypeAtLocation.gen(nodes as readonly nativeAst.Node[]);
      store(nodes, yield* asking as Generator<Request, native.Type[], unknown>);
    },
  };

  function askType(node: CompilerNode): Type {
    awaitInBatches(typesOfNodes, node);
    const type = checker.typeAt(node);
    types.set(node, type);
    return type;
  }

  return {
    checker: {
      ...checker,
      typeAt(node) {
        link.finish();
        return (types.get(node) as Type | undefined) ?? askType(node);
      },
    },
    treeOf: file => (link.finish(), (lastTree = project.program.getSourceFile(file))),
    ahead: {
      prepareTree(file) {
        if (lastTree) link.releaseTree(lastTree);
        start(() => void project.program.getSourceFile(file));
      },
      prepareTypes: nodes =>
        // eslint-disable-next-line typeward/no-unsafe-enum-assignment -- The enum's values are not there at run time.
        start(() => store(nodes, project.checker.getTypeAtLocation(nodes as readonly nativeAst.Node[]))),
    },
  };
}
