import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { typeDeclarationsOf } from '../scopes/type-names';

export default createRule<[], 'unsafeMerging'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a class and an interface of the same name',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      unsafeMerging:
        'The class `{{name}}` gains the members of the interface, and nothing checks that it has them. Rename one, and use `implements`.',
    },
    schema: [],
  },

  create(context) {
    function check({ id, parent }: TSESTree.ClassDeclaration | TSESTree.TSInterfaceDeclaration, partner: string): void {
      if (id && typeDeclarationsOf(context.sourceCode, parent, id.name).some(({ type }) => type === partner)) {
        context.report({ node: id, messageId: 'unsafeMerging', data: { name: id.name } });
      }
    }
    return {
      ClassDeclaration(node) {
        check(node, 'TSInterfaceDeclaration');
      },
      TSInterfaceDeclaration(node) {
        // A generic pair is reported at its class alone, which is where existing disable comments stand.
        if (!node.typeParameters) check(node, 'ClassDeclaration');
      },
    };
  },
});
