import { enclosingModules, isDeclarationFile } from '../ast/ambient';
import { createRule } from '../create-rule';

interface Options {
  allowDeclarations: boolean;
  allowDefinitionFiles: boolean;
}

export default createRule<[Options], 'moduleSyntaxIsPreferred'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow namespaces, whose job modules do',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      moduleSyntaxIsPreferred:
        'A namespace is not JavaScript, and bundlers cannot drop its unused parts. Export its members from a module.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDeclarations: {
            type: 'boolean',
            description: 'Allow a namespace that has `declare`, or is inside a block that has.',
          },
          allowDefinitionFiles: { type: 'boolean', description: 'Leave `.d.ts` files alone.' },
        },
      },
    ],
    defaultOptions: [{ allowDeclarations: false, allowDefinitionFiles: true }],
  },

  create(context) {
    const [{ allowDeclarations, allowDefinitionFiles }] = context.options;
    if (allowDefinitionFiles && isDeclarationFile(context.filename)) return {};
    return {
      TSModuleDeclaration(node) {
        if (node.kind === 'global' || node.id.type === 'Literal') return;
        if (allowDeclarations && [node, ...enclosingModules(node)].some(({ declare }) => declare)) return;
        context.report({ node, messageId: 'moduleSyntaxIsPreferred' });
      },
    };
  },
});
