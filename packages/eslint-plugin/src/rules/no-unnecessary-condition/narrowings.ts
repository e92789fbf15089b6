/* Where the compiler last learnt something about a variable or member, before a use of it. */
import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { executionContext } from '../../ast/functions';
import { endsInJump } from '../../ast/jumps';
import { isLink, receiverOf } from '../../ast/member-chains';
import { isWritten } from '../../ast/write-targets';
import { mentionsOf } from '../../conditions/mentions';
import { guardedArgumentOf, isTest } from '../../conditions/places';
import { groupBy } from '../../group-by';
import { perObject } from '../../per-object';
import { countWhile } from '../../sorted';

/** From the end of `by`, the type is settled for the rest of `within`. */
interface Narrowing {
  readonly by: TSESTree.Node;
  readonly within: TSESTree.Node;
}

/** Those of the assignment or the tests that a mention is part of. */
function* narrowingsBy(context: AnalysisContext, mention: TSESTree.Node): Generator<Narrowing> {
  const { parent } = mention;
  if (parent && (parent.type === 'VariableDeclarator' ? parent.id === mention : isWritten(mention))) {
    yield { by: parent, within: parent.parent?.parent ?? parent };
    return;
  }
  let isInChain = false;
  for (let node = mention; node.parent; node = node.parent) {
    const holder = node.parent;
    if (isTest(node) || (holder.type === 'SwitchStatement' && holder.discriminant === node)) {
      const isGuard = holder.type === 'IfStatement' && (endsInJump(holder.consequent) || endsInJump(holder.alternate));
      yield { by: mention, within: node };
      yield { by: node, within: isGuard ? holder.parent : holder };
      return;
    }
    if (holder.type === 'CallExpression' && holder.parent.type === 'ExpressionStatement' && holder.callee !== node) {
      if (guardedArgumentOf(getTypeServices(context), holder)?.argument === node)
        yield { by: holder, within: holder.parent.parent };
    }
    if (holder.type === 'LogicalExpression') yield { by: mention, within: holder.right };
    // `a?.b` narrows `a`, also in its own arguments, and so may `isReady(a)`.
    isInChain ||= isLink(holder) && holder.optional;
    if (isInChain && isLink(holder)) yield { by: mention, within: holder };
    const passesOn = isLink(holder)
      ? isInChain || receiverOf(holder) !== node
      : /^(?:Binary|Chain|Logical|Unary)Expression$/.test(holder.type);
    if (!passesOn) return;
  }
}

const byFunction = perObject((mentions: readonly TSESTree.Node[]) =>
  groupBy(mentions, node => executionContext(node).owner),
);

const byReach = perObject((mentions: readonly TSESTree.Node[], context: AnalysisContext) => {
  const narrowings = mentions.flatMap(mention => [...narrowingsBy(context, mention)]);
  return groupBy(
    narrowings.sort((one, other) => one.by.range[1] - other.by.range[1]),
    ({ within }) => within,
  );
});

/** The offset at which the last narrowing before a use ends, in the same function. */
export function narrowedSince(context: AnalysisContext, use: TSESTree.Node): number {
  const [start] = use.range;
  const mentions = byFunction(mentionsOf(context.sourceCode, use)).get(executionContext(use).owner) ?? [];
  // Nothing is narrowed before it is first mentioned.
  let since = Math.min(mentions[0]?.range[1] ?? start, start);
  if (since === start) return since;
  for (let node: TSESTree.Node | undefined = use; node; node = node.parent) {
    const narrowings = byReach(mentions, context).get(node) ?? [];
    const last = narrowings[countWhile(narrowings, ({ by }) => by.range[1] <= start) - 1];
    since = Math.max(since, last?.by.range[1] ?? 0);
  }
  return since;
}
