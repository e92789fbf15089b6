import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

export default createRule<[], 'dynamicDelete'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow deleting a property whose key is computed',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
    },
    messages: {
      dynamicDelete: 'Which property this deletes is known only at run time. Keep such entries in a `Map` or a `Set`.',
    },
    schema: [],
  },

  create(context) {
    return {
      UnaryExpression({ operator, argument }) {
        if (operator !== 'delete' || argument.type !== 'MemberExpression' || !argument.computed) return;
        if (!isSpeltOut(argument.property)) context.report({ node: argument.property, messageId: 'dynamicDelete' });
      },
    };
  },
});

function isSpeltOut(key: TSESTree.Node): boolean {
  if (key.type === 'Literal') return typeof key.value === 'string' || typeof key.value === 'number';
  const negated = key.type === 'UnaryExpression' && key.operator === '-' ? key.argument : undefined;
  return negated?.type === 'Literal' && typeof negated.value === 'number';
}
