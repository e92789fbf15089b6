import { expectErrorInstead, tsDirectiveIn } from '../comments/ts-directives';
import { createRule } from '../create-rule';

export default createRule<[], 'preferExpectErrorComment'>({
  meta: {
    type: 'problem',
    docs: { description: 'Require `@ts-expect-error` in place of `@ts-ignore`', requiresTypeChecking: false },
    deprecated: {
      message: 'ban-ts-comment reports the same comments.',
      replacedBy: [{ rule: { name: 'ban-ts-comment' } }],
    },
    fixable: 'code',
    messages: {
      preferExpectErrorComment:
        '`@ts-ignore` stays silent after its error is gone, and then hides new ones. Write `@ts-expect-error`.',
    },
    schema: [],
    defaultOptions: [],
  },

  create: context => ({
    Program() {
      for (const node of context.sourceCode.getAllComments()) {
        const directive = tsDirectiveIn(node);
        if (directive?.name !== 'ts-ignore' || (node.type === 'Line' && node.value.startsWith('//'))) continue;
        context.report({ node, messageId: 'preferExpectErrorComment', fix: expectErrorInstead(node, directive) });
      }
    },
  }),
});
