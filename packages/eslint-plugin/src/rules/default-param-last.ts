import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { createRule } from '../create-rule';

export default createRule<[], 'shouldBeLast'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require parameters that may be left out to follow those that may not',
      requiresTypeChecking: false,
      replaces: 'default-param-last',
    },
    messages: {
      shouldBeLast: 'A required parameter follows, so no caller can leave this one out. Move it to the end.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    function check({ params }: FunctionNode): void {
      for (const node of params.slice(0, params.findLastIndex(isRequired) + 1)) {
        if (!isRequired(node)) context.report({ node, messageId: 'shouldBeLast' });
      }
    }
    return { ArrowFunctionExpression: check, FunctionDeclaration: check, FunctionExpression: check };
  },
});

function isRequired(node: TSESTree.Parameter): boolean {
  if (node.type === 'TSParameterProperty') return isRequired(node.parameter);
  return node.type !== 'AssignmentPattern' && node.type !== 'RestElement' && !node.optional;
}
