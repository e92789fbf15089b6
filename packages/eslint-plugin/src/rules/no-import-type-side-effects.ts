import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { keywordRange } from '../fix/tokens';

export default createRule<[], 'useTopLevelQualifier'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require `import type` where every name of an import is marked `type`',
      requiresTypeChecking: false,
    },
    fixable: 'code',
    messages: {
      useTopLevelQualifier:
        'With `verbatimModuleSyntax`, this still loads the module at run time. Put one `type` after `import`.',
    },
    schema: [],
    defaultOptions: [],
  },

  create: context => ({
    ImportDeclaration(node) {
      const { sourceCode } = context;
      const { specifiers } = node;
      if (
        specifiers.length === 0 ||
        !specifiers.every(each => each.type === 'ImportSpecifier' && each.importKind === 'type')
      )
        return;
      const firstToken = (of: TSESTree.Node) => sourceCode.getFirstToken(of) as TSESTree.Token;
      context.report({
        node,
        messageId: 'useTopLevelQualifier',
        // `import type` takes no attributes.
        fix: fixer =>
          node.attributes.length > 0
            ? null
            : [
                fixer.insertTextAfter(firstToken(node), ' type'),
                ...specifiers.map(specifier => fixer.removeRange(keywordRange(sourceCode, firstToken(specifier)))),
              ],
      });
    },
  }),
});
