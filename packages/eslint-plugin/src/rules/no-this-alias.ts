import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

export default createRule<
  [{ allowDestructuring: boolean; allowedNames: string[] }],
  'thisAssignment' | 'thisDestructure'
>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow keeping `this` in a variable',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      thisAssignment: 'A second name for `this` is one more to follow. Use an arrow function, which keeps `this`.',
      thisDestructure: 'This takes members away from `this`. Read each one from `this` where it is needed.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDestructuring: { type: 'boolean', description: 'Allow `const { a, b } = this`.' },
          allowedNames: { type: 'array', items: { type: 'string' }, description: 'Variables that may hold `this`.' },
        },
      },
    ],
    defaultOptions: [{ allowDestructuring: true, allowedNames: [] }],
  },

  create(context) {
    const [{ allowDestructuring, allowedNames }] = context.options;
    function check(node: TSESTree.Node, value: TSESTree.Node | null): void {
      if (value?.type !== 'ThisExpression') return;
      if (node.type === 'Identifier' ? allowedNames.includes(node.name) : allowDestructuring) return;
      context.report({ node, messageId: node.type === 'Identifier' ? 'thisAssignment' : 'thisDestructure' });
    }
    return {
      VariableDeclarator({ id, init }) {
        check(id, init);
      },
      AssignmentExpression({ left, right }) {
        check(left, right);
      },
    };
  },
});
