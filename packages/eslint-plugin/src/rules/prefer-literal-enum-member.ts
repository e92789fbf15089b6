import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';

const BITWISE: ReadonlySet<string> = new Set(['&', '|', '^', '<<', '>>', '>>>']);

export default createRule<[{ allowBitwiseExpressions: boolean }], 'notLiteral' | 'notLiteralOrBitwiseExpression'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require literals as the values of enum members',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
    },
    messages: {
      notLiteral: 'The value of this member is computed, and a name in it may mean another member. Write a literal.',
      notLiteralOrBitwiseExpression:
        'The value of this member is computed. Write a literal, or combine literals and members with bitwise operators.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowBitwiseExpressions: {
            type: 'boolean',
            description: 'Allow bitwise operators on literals and on members of the same enum, as for flags.',
          },
        },
      },
    ],
    defaultOptions: [{ allowBitwiseExpressions: false }],
  },

  create(context) {
    const [{ allowBitwiseExpressions: allowsBits }] = context.options;
    return {
      TSEnumDeclaration({ id, body: { members } }) {
        const names = new Set(members.map(member => staticKey({ key: member.id, computed: false })));

        function isOwnMember(node: TSESTree.Node): boolean {
          if (node.type === 'Identifier') return names.has(node.name);
          if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
          return node.object.name === id.name && names.has(staticKey({ key: node.property, computed: false }));
        }

        function isAllowed(node: TSESTree.Node, isBitOperand: boolean): boolean {
          switch (node.type) {
            case 'Literal':
              return true;
            case 'TemplateLiteral':
              return node.expressions.length === 0;
            case 'UnaryExpression':
              if (node.operator === '-' || node.operator === '+') return isAllowed(node.argument, isBitOperand);
              return allowsBits && node.operator === '~' && isAllowed(node.argument, true);
            case 'BinaryExpression':
              return (
                allowsBits && BITWISE.has(node.operator) && isAllowed(node.left, true) && isAllowed(node.right, true)
              );
            default:
              return isBitOperand && isOwnMember(node);
          }
        }

        for (const { id: node, initializer } of members) {
          if (!initializer || isAllowed(initializer, false)) continue;
          context.report({ node, messageId: allowsBits ? 'notLiteralOrBitwiseExpression' : 'notLiteral' });
        }
      },
    };
  },
});
