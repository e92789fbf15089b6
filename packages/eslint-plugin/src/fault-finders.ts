import { getTypeServices, type RuleContextLike, type TypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** For each type of node, a pure function that gives what there is to find in one such node. */
export type Finders<Found> = {
  readonly [Node in TSESTree.Node as `${Node['type']}`]?: (node: Node) => Found;
};

export type FaultFinders<MessageId extends string> = Finders<readonly TSESLint.ReportDescriptor<MessageId>[]>;

/** Since a finder changes nothing, it is its own warm-up, and a listener uses what the warm-up has found already. */
export function finderListeners<Found>(
  types: TypeServices,
  finders: Finders<Found>,
  use: (found: Found) => void,
): TSESLint.RuleListener {
  const found = new Map<TSESTree.Node, Found>();
  const warmUp: Record<string, (node: TSESTree.Node) => void> = {};
  const listeners: Record<string, (node: TSESTree.Node) => void> = {};
  for (const [type, find] of Object.entries(finders) as [string, (node: TSESTree.Node) => Found][]) {
    warmUp[type] = node => found.set(node, find(node));
    listeners[type] = node => use(found.has(node) ? (found.get(node) as Found) : find(node));
  }
  types.warmUp<TSESTree.Node>(warmUp, { isExact: true });
  return listeners;
}

/** The listeners of a rule whose faults each follow from one node. */
export function reportFaults<MessageId extends string>(
  context: RuleContextLike & { report(fault: TSESLint.ReportDescriptor<MessageId>): void },
  groups: readonly FaultFinders<MessageId>[],
): TSESLint.RuleListener {
  type Faults = readonly TSESLint.ReportDescriptor<MessageId>[];
  const finders: Record<string, (node: TSESTree.Node) => Faults> = {};
  for (const [type, find] of groups.flatMap(group => Object.entries(group) as [string, (typeof finders)[string]][])) {
    const earlier = finders[type];
    finders[type] = earlier ? node => [...earlier(node), ...find(node)] : find;
  }
  return finderListeners<Faults>(getTypeServices(context), finders, faults => {
    for (const fault of faults) context.report(fault);
  });
}
