import { createRule } from '../create-rule';
import { isGlobalType, nameNodeOf, TYPE_USES, type TypeUse, usedTypeName } from '../scopes/type-names';

export default createRule<[], 'bannedFunctionType'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow the type `Function`, whose calls are not checked',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      bannedFunctionType:
        'A `Function` can be called with any arguments, and gives `any`. Write a signature, such as `() => void`.',
    },
    schema: [],
  },

  create(context) {
    return {
      [TYPE_USES](node: TypeUse) {
        if (usedTypeName(node) === 'Function' && isGlobalType(context.sourceCode, node, 'Function')) {
          context.report({ node: nameNodeOf(node), messageId: 'bannedFunctionType' });
        }
      },
    };
  },
});
