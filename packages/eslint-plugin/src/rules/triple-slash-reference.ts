import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

interface Options {
  lib: 'always' | 'never';
  path: 'always' | 'never';
  types: 'always' | 'never' | 'prefer-import';
}

export default createRule<[Options], 'tripleSlashReference'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `/// <reference>` comments where an import serves',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      tripleSlashReference:
        'This comment pulls in `{{target}}` outside the module system. Import it, or list it in tsconfig.json.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          lib: { type: 'string', enum: ['always', 'never'], description: 'When a `lib` reference is allowed.' },
          path: { type: 'string', enum: ['always', 'never'], description: 'When a `path` reference is allowed.' },
          types: {
            type: 'string',
            enum: ['always', 'never', 'prefer-import'],
            description: 'When a `types` reference is allowed.',
          },
        },
      },
    ],
    defaultOptions: [{ lib: 'always', path: 'never', types: 'prefer-import' }],
  },

  create(context) {
    const [options] = context.options;
    const imported = new Set<unknown>();
    return {
      ImportDeclaration: ({ source }) => imported.add(source.value),
      TSExternalModuleReference: ({ expression }) => imported.add(expression.value),
      'Program:exit'({ body: [first] }: TSESTree.Program) {
        const { sourceCode } = context;
        for (const node of first ? sourceCode.getCommentsBefore(first) : sourceCode.getAllComments()) {
          const [, kind, target, moreAttributes] =
            /^\/\s*<reference\s*(lib|path|types)\s*=\s*["']([^"']*)["'](.*=)?/.exec(node.value) ?? [];
          if (node.type !== 'Line' || !kind) continue;
          const policy = options[kind as keyof Options];
          if (policy === 'never' || (policy === 'prefer-import' && imported.has(target) && !moreAttributes)) {
            context.report({ node, messageId: 'tripleSlashReference', data: { target } });
          }
        }
      },
    };
  },
});
