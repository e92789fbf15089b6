import { createRule } from '../create-rule';
import { userPattern } from '../options/user-pattern';
import { isListedPath, isRequireCall } from '../scopes/require-calls';

const TAKERS: ReadonlySet<string> = new Set([
  'VariableDeclarator',
  'CallExpression',
  'NewExpression',
  'MemberExpression',
  'TSAsExpression',
  'TSTypeAssertion',
]);

export default createRule<[{ allow: string[] }], 'noVarReqs'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using the result of a `require` call', requiresTypeChecking: false },
    deprecated: {
      message: 'no-require-imports reports these calls, and the other uses of `require`.',
      replacedBy: [{ rule: { name: 'no-require-imports' } }],
    },
    messages: { noVarReqs: 'A call of `require` gives an untyped value. Load the module with an `import` statement.' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string' },
            description: 'Regular expressions for the paths that may be required.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
  },

  create(context) {
    const allowed = context.options[0].allow.map(source => userPattern(context.id, 'allow', source));
    return {
      CallExpression(node) {
        if (!isRequireCall(context.sourceCode, node) || isListedPath(node.arguments[0], allowed)) return;
        const taker = node.parent.type === 'ChainExpression' ? node.parent.parent : node.parent;
        if (TAKERS.has(taker.type)) context.report({ node, messageId: 'noVarReqs' });
      },
    };
  },
});
