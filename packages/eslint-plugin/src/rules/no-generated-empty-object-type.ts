import { getTypeServices } from '@typeward/parser-services';
import { perType, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

type Computed = TSESTree.TSIntersectionType | TSESTree.TSTypeReference;

export default createRule<[], 'noGeneratedEmptyObjectType'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a computed type that comes out as `{}`',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    messages: {
      noGeneratedEmptyObjectType:
        'This comes out as `{}`, which lets through every value but `null` and `undefined`. Check the types that it is computed from.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const types = getTypeServices(context);
    function isEmpty(node: Computed): boolean {
      // As a part of an intersection, `{}` does no harm.
      if (node.type === 'TSTypeReference' && (!node.typeArguments || node.parent.type === 'TSIntersectionType'))
        return false;
      return unionMembers(types.checker, types.typeAt(node)).some(member => isEmptyObject(types.checker, member));
    }
    function check(node: Computed): void {
      if (isEmpty(node)) context.report({ node, messageId: 'noGeneratedEmptyObjectType' });
    }
    types.warmUp<TSESTree.Node>({ TSIntersectionType: isEmpty, TSTypeReference: isEmpty });
    return { TSIntersectionType: check, TSTypeReference: check };
  },
});

const isEmptyObject = perType((checker, type): boolean => {
  if (checker.kindOf(type) !== 'object') return false;
  // An instance has the members of its generic, which are listed once for all instances.
  const generic = checker.genericOf(type);
  if (generic && (generic === type || checker.properties(generic).length > 0)) return false;
  if (checker.aliasTypeArguments(type).some(argument => checker.kindOf(argument) === 'deferred')) return false;
  return (
    // A mapped type that waits for a type argument has no members yet, and takes no number.
    checker.isAssignable(checker.keywordType('number'), type) &&
    checker.properties(type).length === 0 &&
    checker.indexSignatures(type).length === 0 &&
    checker.callSignatures(type).length + checker.constructSignatures(type).length === 0
  );
});
