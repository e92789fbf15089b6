import type { TSESTree } from '@typescript-eslint/utils';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';
import { isDeclarationFile, isInDeclaredModule } from '../scopes/ambient';
import { nameLocation } from '../scopes/definitions';

export default createRule<['always' | 'never', { ignoreForLoopInit?: boolean }?], 'initialized' | 'notInitialized'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require or forbid a first value where a variable is declared',
      requiresTypeChecking: false,
      replaces: 'init-declarations',
    },
    messages: {
      initialized: '`{{idName}}` starts without a value. Give it one here.',
      notInitialized: '`{{idName}}` gets its value where it is declared. Assign it in a statement of its own.',
    },
    schema: {
      anyOf: [
        {
          type: 'array',
          maxItems: 1,
          items: [{ type: 'string', enum: ['always'], description: 'Require a first value.' }],
        },
        {
          type: 'array',
          maxItems: 2,
          items: [
            { type: 'string', enum: ['never'], description: 'Forbid a first value.' },
            {
              type: 'object',
              additionalProperties: false,
              properties: {
                ignoreForLoopInit: { type: 'boolean', description: 'Allow a first value in the head of a loop.' },
              },
            },
          ],
        },
      ],
    },
    defaultOptions: ['always'],
  },

  create(context) {
    if (isDeclarationFile(context.filename)) return {};
    const core = coreListeners('init-declarations', context, {
      report(report) {
        const { id, init } = (report as { node: TSESTree.Node }).node as TSESTree.VariableDeclarator;
        context.report(id.type === 'Identifier' && !init ? { ...report, loc: nameLocation(id) } : report);
      },
    });
    return {
      'VariableDeclaration:exit'(node) {
        if (!node.declare && !node.kind.endsWith('using') && !isInDeclaredModule(node))
          core['VariableDeclaration:exit']?.(node);
      },
    };
  },
});
