import { createRule } from '../create-rule';

export default createRule<[], 'useNamespace'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the keyword `namespace`, not `module`, for a namespace',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    messages: { useNamespace: 'This is no module, and TypeScript 6 refuses the old keyword. Write `namespace`.' },
    schema: [],
  },

  create(context) {
    return {
      TSModuleDeclaration(node) {
        if (node.kind !== 'module' || node.id.type === 'Literal') return;
        const keyword = context.sourceCode.getTokenBefore(node.id);
        context.report({
          node,
          messageId: 'useNamespace',
          fix: fixer => keyword && fixer.replaceText(keyword, 'namespace'),
        });
      },
    };
  },
});
