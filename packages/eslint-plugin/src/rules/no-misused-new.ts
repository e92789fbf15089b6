import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { usedTypeName } from '../scopes/type-names';

export default createRule<[], 'errorMessageClass' | 'errorMessageInterface'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow mixing up `new` and `constructor` in classes and interfaces',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      errorMessageClass: 'In a class, this declares a method that is called `new`. Write `constructor`.',
      errorMessageInterface:
        'This is a member of the instances, and says nothing of how they are made. Put a `new` signature in a separate type for the class itself.',
    },
    schema: [],
  },

  create(context) {
    return {
      MethodDefinition(node) {
        if (node.value.type !== 'TSEmptyBodyFunctionExpression' || !isNamed(node, 'new')) return;
        if (returnsOwner(node.value, node.parent.parent)) context.report({ node, messageId: 'errorMessageClass' });
      },
      TSConstructSignatureDeclaration(node) {
        const { parent } = node;
        if (parent.type === 'TSInterfaceBody' && returnsOwner(node, parent.parent)) {
          context.report({ node, messageId: 'errorMessageInterface' });
        }
      },
      TSMethodSignature(node) {
        if (isNamed(node, 'constructor')) context.report({ node, messageId: 'errorMessageInterface' });
      },
    };
  },
});

function isNamed({ key, computed }: TSESTree.MethodDefinition | TSESTree.TSMethodSignature, name: string): boolean {
  return !computed && 'name' in key && key.name === name;
}

function returnsOwner(
  { returnType }: { returnType: TSESTree.TSTypeAnnotation | undefined },
  { id }: { id: TSESTree.Identifier | null },
): boolean {
  return returnType !== undefined && id !== null && usedTypeName(returnType.typeAnnotation) === id.name;
}
