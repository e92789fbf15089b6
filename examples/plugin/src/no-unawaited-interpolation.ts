import { createRule, type Node, type TypeServices } from '@typeward/parser-services';
import { hasThenable } from '@typeward/type-utils';

function isPending({ checker, typeAt }: TypeServices, node: Node): boolean {
  return node.type !== 'Literal' && hasThenable(checker, typeAt(node));
}

/** A rule in TypeScript. It compiles under TypeScript 6 and 7, and runs on both. */
export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a promise in a template literal' },
    hasSuggestions: true,
    messages: { pending: 'This prints `[object Promise]`. Await it first.', addAwait: 'Add `await`.' },
    schema: [{ type: 'object', properties: { checkTagged: { type: 'boolean' } }, additionalProperties: false }],
    defaultOptions: [{ checkTagged: false as boolean }],
  },

  warmUp: (_context, types) => ({
    TemplateLiteral: ({ expressions }) => expressions.map(node => isPending(types, node)),
  }),

  create(context, types) {
    const { sourceCode } = context;
    return {
      TemplateLiteral({ expressions, parent }) {
        if (parent.type === 'TaggedTemplateExpression' && !context.options[0].checkTagged) return;
        for (const node of expressions.filter(value => isPending(types, value))) {
          const { block } = sourceCode.getScope(node).variableScope;
          const canAwait = 'async' in block && block.async === true;
          context.report({
            node,
            messageId: 'pending',
            suggest: canAwait
              ? [
                  {
                    messageId: 'addAwait',
                    fix: fixer => fixer.replaceText(node, `await (${sourceCode.getText(node)})`),
                  },
                ]
              : [],
          });
        }
      },
    };
  },
});
