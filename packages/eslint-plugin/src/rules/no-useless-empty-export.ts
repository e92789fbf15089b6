import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { removeItem } from '../fix/removal';
import { isDeclarationFile } from '../scopes/ambient';

export default createRule<[], 'uselessExport'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow `export {}` in a file that is a module without it', requiresTypeChecking: false },
    fixable: 'code',
    messages: { uselessExport: 'The file is a module without this statement. Delete it.' },
    schema: [],
    defaultOptions: [],
  },

  create: context => ({
    Program({ body }) {
      // In a declaration file, it keeps all that lacks `export` private.
      if (isDeclarationFile(context.filename) || !body.some(makesModule)) return;
      for (const node of body) {
        if (node.type !== 'ExportNamedDeclaration' || makesModule(node) || node.source) continue;
        context.report({ node, messageId: 'uselessExport', fix: removeItem(context.sourceCode, node) });
      }
    },
  }),
});

/** Any import or export but an empty export. */
function makesModule(node: TSESTree.Node): boolean {
  if (node.type === 'ExportNamedDeclaration') return !!node.declaration || node.specifiers.length > 0;
  if (node.type === 'TSImportEqualsDeclaration') return node.moduleReference.type === 'TSExternalModuleReference';
  return /^(?:Import|Export|TSExportAssignment)/.test(node.type);
}
