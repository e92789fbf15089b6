import type { TSESTree } from '@typescript-eslint/utils';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

const MEMBERS = 'MethodDefinition, PropertyDefinition';

export default createRule<[], 'unexpected'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow two members of a class with one name',
      requiresTypeChecking: false,
      replaces: 'no-dupe-class-members',
    },
    messages: {
      unexpected: 'The class already has a member `{{name}}`, which this one replaces. Rename or delete one of them.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    let key: TSESTree.Node;
    const core = coreListeners('no-dupe-class-members', context, {
      report(report) {
        context.report({ ...report, loc: key.loc });
      },
    });
    return {
      ...core,
      [MEMBERS](node: TSESTree.MethodDefinition | TSESTree.PropertyDefinition) {
        key = node.key;
        if (!node.computed && node.value?.type !== 'TSEmptyBodyFunctionExpression') core[MEMBERS]?.(node);
      },
    };
  },
});
