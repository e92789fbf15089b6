import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

export default createRule<[], 'duplicateValue'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow writing the same value for two members of an enum',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      duplicateValue:
        '`{{first}}` already has this value, so code cannot tell the two apart. Choose another, or write `= {{first}}` if it is a second name.',
    },
    schema: [],
  },

  create(context) {
    return {
      TSEnumDeclaration({ body }) {
        const owners = new Map<string, TSESTree.Node>();
        for (const member of body.members) {
          const value = member.initializer && writtenValue(member.initializer);
          if (value === undefined || Number.isNaN(value)) continue;
          const key = Object.is(value, -0) ? '-0' : `${typeof value} ${value}`;
          const owner = owners.get(key);
          if (!owner) owners.set(key, member.id);
          else
            context.report({
              node: member,
              messageId: 'duplicateValue',
              data: { first: context.sourceCode.getText(owner) },
            });
        }
      },
    };
  },
});

/** A value that is computed, or taken from another member, repeats one on purpose. */
function writtenValue(node: TSESTree.Expression): number | string | undefined {
  if (node.type === 'Literal') {
    return typeof node.value === 'string' || typeof node.value === 'number' ? node.value : undefined;
  }
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  if (node.type !== 'UnaryExpression' || (node.operator !== '-' && node.operator !== '+')) return undefined;
  return Number(writtenValue(node.argument)) * (node.operator === '-' ? -1 : 1);
}
