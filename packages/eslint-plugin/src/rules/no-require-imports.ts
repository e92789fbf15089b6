import { createRule } from '../create-rule';
import { userPattern } from '../options/user-pattern';
import { isListedPath, isRequireCall } from '../scopes/require-calls';

export default createRule<[{ allow: string[]; allowAsImport: boolean }], 'noRequireImports'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow loading a module with `require`',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      noRequireImports: '`require` works only in CommonJS. Load the module with `import … from` or `import()`.',
    },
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
          allowAsImport: { type: 'boolean', description: 'Allow `import name = require(…)`.' },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowAsImport: false }],
  },

  create(context) {
    const [{ allow, allowAsImport }] = context.options;
    const allowed = allow.map(source => userPattern(context.id, 'allow', source));
    return {
      CallExpression(node) {
        if (isRequireCall(context.sourceCode, node) && !isListedPath(node.arguments[0], allowed))
          context.report({ node, messageId: 'noRequireImports' });
      },
      TSExternalModuleReference(node) {
        if (!allowAsImport && !isListedPath(node.expression, allowed))
          context.report({ node, messageId: 'noRequireImports' });
      },
    };
  },
});
