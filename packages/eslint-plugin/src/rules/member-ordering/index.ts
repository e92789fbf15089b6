import type { TSESLint } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { writtenName } from '../../members/names';
import { DEFAULT_ORDER, groupsOf, type Member } from './groups';
import { mustFollow } from './initialisers';
import { IS_MISPLACED, type Options, type Ordering, orderingAt, type Place, SCHEMA } from './options';

const messages = {
  incorrectGroupOrder: 'This member is in the group `{{group}}`, which comes before `{{later}}`. Move it up.',
  incorrectOrder: '`{{name}}` sorts before `{{before}}`. Move it up.',
  incorrectRequiredMembersOrder:
    'The {{first}} members come first, and this one is out of line. Keep each kind together.',
};

type Context = Readonly<TSESLint.RuleContext<keyof typeof messages, [Options]>>;

interface Ranked {
  readonly node: Member;
  /** The index of its group in the order. */
  readonly rank: number | undefined;
}

export default createRule<[Options], keyof typeof messages>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce an order for the members of classes, interfaces and object types',
      requiresTypeChecking: false,
    },
    messages,
    schema: [SCHEMA],
    defaultOptions: [{ default: { memberTypes: DEFAULT_ORDER } }],
  },

  create(context) {
    function check(members: readonly Member[], place: Place): void {
      const ordering = orderingAt(context.options[0], place);
      for (const part of partsByOptionality(context, members, ordering)) checkPart(context, part, ordering);
    }

    return {
      ClassDeclaration: ({ body }) => check(body.body, 'classes'),
      ClassExpression: ({ body }) => check(body.body, 'classExpressions'),
      TSInterfaceBody: ({ body }) => check(body, 'interfaces'),
      TSTypeLiteral: ({ members }) => check(members, 'typeLiterals'),
    };
  },
});

/** The members that are ordered among themselves. None, if the optional ones are out of place, which it reports. */
function partsByOptionality(
  context: Context,
  members: readonly Member[],
  { optionalityOrder }: Ordering,
): (readonly Member[])[] {
  if (!optionalityOrder) return [members];
  const isOptional = (member: Member): boolean => 'optional' in member && member.optional;
  const parts = runsOf(members, isOptional);
  const [[first] = [], [second] = []] = parts;
  if (!first || !second) return parts;
  const startsRightly = isOptional(first) === (optionalityOrder === 'optional-first');
  if (parts.length === 2 && startsRightly) return parts;
  const data = { first: optionalityOrder.replace('-first', '') };
  context.report({ node: startsRightly ? second : first, messageId: 'incorrectRequiredMembersOrder', data });
  return [];
}

function checkPart(context: Context, members: readonly Member[], { memberTypes = 'never', order }: Ordering): void {
  if (memberTypes === 'never') return checkNames(context, members, order);
  const ranks = ranksIn(memberTypes);
  const all = members.map((node): Ranked => ({
    node,
    rank: groupsOf(node)
      .map(group => ranks.get(group))
      .find(rank => rank !== undefined),
  }));
  const nameOfRank = (rank: number): string => [memberTypes[rank]].flat().join(', ');
  let highest = 0;
  let isInOrder = true;
  for (const { node, rank = highest } of all) {
    if (rank < highest) {
      context.report({
        node,
        messageId: 'incorrectGroupOrder',
        data: { group: nameOfRank(rank), later: nameOfRank(highest) },
      });
      isInOrder = false;
    }
    highest = Math.max(highest, rank);
  }
  const compared = isInOrder ? all.filter(({ rank }) => rank !== undefined) : settledAmong(all);
  for (const run of runsOf(compared, ({ rank }) => rank)) {
    checkNames(
      context,
      run.map(({ node }) => node),
      order,
    );
  }
}

/** While groups are mixed up, names are compared only in stretches of one group, and the last member is left alone. */
function settledAmong(all: readonly Ranked[]): Ranked[] {
  const settled: Ranked[] = [];
  all.slice(0, -1).forEach((member, index) => {
    const neighbours = [settled.at(-1), all[index + 1]];
    if (neighbours.some(other => other && other.rank === member.rank)) settled.push(member);
  });
  return settled;
}

const rankTables = new WeakMap<object, ReadonlyMap<string, number>>();

function ranksIn(order: readonly (string | readonly string[])[]): ReadonlyMap<string, number> {
  // Reversed, so that the first place of a repeated group counts.
  const table =
    rankTables.get(order) ??
    new Map(order.flatMap((groups, rank) => [groups].flat().map(group => [group, rank] as const)).reverse());
  rankTables.set(order, table);
  return table;
}

function checkNames(context: Context, members: readonly Member[], order: Ordering['order'] = 'as-written'): void {
  let before: { node: Member; name: string } | undefined;
  for (const node of members) {
    const name = sortedName(context.sourceCode, node);
    if (!name) continue;
    if (before && IS_MISPLACED[order](name, before.name)) {
      if (mustFollow(context.sourceCode, node, before.node)) continue;
      context.report({ node, messageId: 'incorrectOrder', data: { name, before: before.name } });
    }
    before = { node, name };
  }
}

function sortedName(sourceCode: TSESLint.SourceCode, member: Member): string | undefined {
  if ('key' in member)
    return member.key.type === 'PrivateIdentifier' ? member.key.name : writtenName(sourceCode, member);
  if (member.type === 'TSIndexSignature') return member.parameters.find(key => key.type === 'Identifier')?.name;
  if (member.type === 'StaticBlock') return 'static block';
  return member.type === 'TSCallSignatureDeclaration' ? 'call' : 'new';
}

/** Splits a list wherever the key changes. */
function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run?.[0] !== undefined && keyOf(run[0]) === keyOf(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
