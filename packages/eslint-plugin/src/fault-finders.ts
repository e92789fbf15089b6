import { getTypeServices, type RuleContextLike } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** For each type of node, a pure function that gives what is to be reported about one such node. */
export type FaultFinders<MessageId extends string> = {
  readonly [Node in TSESTree.Node as `${Node['type']}`]?: (
    node: Node,
  ) => readonly TSESLint.ReportDescriptor<MessageId>[];
};

/**
 * The listeners of a rule whose faults each follow from one node. Since a finder changes nothing, it is its own
 * warm-up, and a listener reports what the warm-up has found already.
 */
export function reportFaults<MessageId extends string>(
  context: RuleContextLike & { report(fault: TSESLint.ReportDescriptor<MessageId>): void },
  groups: readonly FaultFinders<MessageId>[],
): TSESLint.RuleListener {
  type Finder = (node: TSESTree.Node) => readonly TSESLint.ReportDescriptor<MessageId>[];
  const finders = new Map<string, Finder>();
  for (const [type, find] of groups.flatMap(group => Object.entries(group) as [string, Finder][])) {
    const earlier = finders.get(type);
    finders.set(type, earlier ? node => [...earlier(node), ...find(node)] : find);
  }

  const found = new Map<TSESTree.Node, ReturnType<Finder>>();
  const warmUp: Record<string, (node: TSESTree.Node) => void> = {};
  const listeners: Record<string, (node: TSESTree.Node) => void> = {};
  for (const [type, find] of finders) {
    warmUp[type] = node => found.set(node, find(node));
    listeners[type] = node => {
      for (const fault of found.get(node) ?? find(node)) context.report(fault);
    };
  }
  getTypeServices(context).warmUp<TSESTree.Node>(warmUp);
  return listeners;
}
