import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { perObject } from '../per-object';

const statementOf = perObject((node: TSESTree.Node): TSESTree.Node =>
  !node.parent || node.parent.type === 'Program' ? node : statementOf(node.parent),
);

function crossesFiles(statement: TSESTree.Node): boolean {
  if (statement.type === 'TSModuleDeclaration') return statement.kind !== 'namespace';
  return /^(?:TS)?(?:Import|Export)/.test(statement.type);
}

/** The top-level statements that export something or use an import, and those whose declarations they use, at any depth. */
const sharedStatements = perObject((sourceCode: TSESLint.SourceCode): ReadonlySet<TSESTree.Node> => {
  const shared = new Set<TSESTree.Node>(sourceCode.ast.body.filter(crossesFiles));
  const used = new Map<TSESTree.Node, Set<TSESTree.Node>>();
  for (const { identifier, resolved } of sourceCode.scopeManager?.scopes.flatMap(scope => scope.references) ?? []) {
    const user = statementOf(identifier);
    for (const { node } of resolved?.defs ?? []) {
      const declarer = statementOf(node);
      if (declarer.type.includes('Import')) shared.add(user);
      else used.set(user, (used.get(user) ?? new Set<TSESTree.Node>()).add(declarer));
    }
  }
  for (const statement of shared) for (const declarer of used.get(statement) ?? []) shared.add(declarer);
  return shared;
});

/** Whether a type that is written at this node may come to be compared with one from another file. */
export function meetsOtherFiles(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  return sharedStatements(sourceCode).has(statementOf(node));
}
