import { noteCheckerFault } from '../crashes/checker-faults';
import { isRetry } from '../crashes/guard';
import { runInBatches } from '../engines/native/batching/running';
import { CompilerCrash, TypewardError } from '../errors';
import { allNodes } from '../nodes/estree-walk';
import type { SyntaxNode } from '../nodes/node-locator';

/** For each type of node, a function that asks about one such node. What it returns is dropped. */
export type WarmUp<Node extends SyntaxNode = SyntaxNode> = {
  readonly [Type in Node['type'] as `${Type}`]?: (
    node: string extends Node['type'] ? Node : Extract<Node, { type: Type }>,
  ) => unknown;
};

interface Source {
  readonly ast: SyntaxNode;
  /** ESLint has made this list already, to run the listeners from. */
  traverse?(): Iterable<{ readonly kind: number; readonly phase?: number; readonly target: unknown }>;
}

const [VISIT_STEP, ENTERING] = [1, 1];

/** Asks the questions of all warm-ups in as few round trips as it can. The Checker remembers the answers. */
export function runWarmUps(warmUps: readonly WarmUp[], source: Source): void {
  if (isRetry()) return;
  const byType = new Map<string, ((node: SyntaxNode) => unknown)[]>();
  for (const [type, ask] of warmUps.flatMap(warmUp => Object.entries(warmUp))) {
    if (ask) byType.set(type, [...(byType.get(type) ?? []), ask]);
  }
  const tasks: (() => void)[] = [];
  for (const node of nodesOf(source)) {
    const asks = byType.get(node.type);
    if (asks) for (const ask of asks) tasks.push(() => void ask(node));
  }
  try {
    runInBatches(tasks);
  } catch (error) {
    // What is no Error breaks off a task of an outer batch, and a TypewardError says that no answer can be had at all.
    const isOfSetup = error instanceof TypewardError && !(error instanceof CompilerCrash);
    // The file is then linted again, with a new checker and without warm-ups.
    if (error instanceof Error && !isOfSetup) noteCheckerFault(error, true);
    throw error;
  }
}

function nodesOf(source: Source): readonly SyntaxNode[] {
  if (!source.traverse) return allNodes(source.ast);
  const nodes: SyntaxNode[] = [];
  for (const { kind, phase, target } of source.traverse()) {
    if (kind === VISIT_STEP && phase === ENTERING) nodes.push(target as SyntaxNode);
  }
  return nodes;
}
