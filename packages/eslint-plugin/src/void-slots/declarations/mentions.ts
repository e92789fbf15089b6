import { perFile } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Owner = TSESLint.Scope.Variable | TSESLint.Scope.Scope;

const mentionsIn = perFile(() => new Map<Owner, Map<string, TSESTree.Node>>());

/**
 * A file uses a few names again and again, such as `pipe` or `Effect.map`. This gives one node for all mentions of a
 * name, so that the compiler is asked once.
 *
 * @param root The identifier that the name starts with.
 * @param rest The name's other parts.
 */
export function firstMention<Node extends TSESTree.Node>(
  sourceCode: TSESLint.SourceCode,
  node: Node,
  root: TSESTree.Identifier,
  rest: string,
): Node {
  let scope = sourceCode.getScope(root);
  // A name in a namespace may come from another block of that namespace, which scope analysis does not see.
  while (!scope.set.has(root.name) && scope.upper && scope.type !== 'tsModule') scope = scope.upper;
  const owner = scope.set.get(root.name) ?? scope;
  const mentionsByOwner = mentionsIn({ sourceCode });
  let mentions = mentionsByOwner.get(owner);
  if (!mentions) {
    mentions = new Map();
    mentionsByOwner.set(owner, mentions);
  }
  const key = `${node.type} ${root.name}.${rest}`;
  const first = mentions.get(key) as Node | undefined;
  if (!first) mentions.set(key, node);
  return first ?? node;
}
