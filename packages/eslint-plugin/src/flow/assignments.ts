import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Flow } from './flow';
import { EVERY_SEARCH, NO_SEARCH } from './search-sets';

type Reference = TSESLint.Scope.Reference;

/** Which assignments to some variables can have been the last before a read. */
export class Assignments {
  readonly listener: TSESLint.RuleListener;
  readonly #flow: Flow<{ readonly site: TSESTree.Node; readonly write: Reference }>;

  /** Without a variable that is assigned, nothing is recorded. */
  constructor(variables: readonly TSESLint.Scope.Variable[]) {
    const writes = new Map<TSESTree.Node, Reference>(variables.flatMap(writesOf).map(use => [use.identifier, use]));
    const owners = new Set<TSESTree.Node>(Array.from(writes.values(), ({ from }) => from.variableScope.block));
    this.#flow = new Flow(owner => owners.has(owner));
    const onName = (site: TSESTree.Node): void => {
      const write = writes.get(site);
      if (write) this.#flow.addStart({ site, write });
    };
    this.listener = writes.size > 0 ? { ...this.#flow.listener, 'Identifier:exit': onName } : {};
  }

  /** Ask on `Program:exit`. An assignment in another function can have run at any time. */
  reaching(read: TSESTree.Node, variable: TSESLint.Scope.Variable): Reference[] {
    const writes = writesOf(variable);
    if (writes.length === 0) return [];
    const home = variable.references.find(({ identifier }) => identifier === read)?.from.variableScope;
    const names = new Set<TSESTree.Node>(writes.map(({ identifier }) => identifier));
    const reached = this.#flow.functions.flatMap(fn => {
      const starts = fn.starts.filter(({ site }) => names.has(site));
      const found = fn.search(starts, {
        stops: step => (names.has(step) ? EVERY_SEARCH : NO_SEARCH),
        finds: step => (step === read ? EVERY_SEARCH : NO_SEARCH),
        throughExceptions: true,
      });
      return Array.from(found.keys(), ({ write }) => write);
    });
    return writes.filter(write => write.from.variableScope !== home || reached.includes(write));
  }
}

function writesOf({ references }: TSESLint.Scope.Variable): Reference[] {
  return references.filter(reference => reference.isWrite() && !reference.init);
}
