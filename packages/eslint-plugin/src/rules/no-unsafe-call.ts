import { getTypeServices } from '@typeward/parser-services';
import { extendsBuiltIn, isAny, perType, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { constrainedTypeAt, describeType, startsAtUntypedThis } from '../any/values';
import { createRule } from '../create-rule';

type MessageId = `${'error' | 'unsafe'}${'Call' | 'CallThis' | 'New' | 'TemplateTag'}`;

const UNTYPED_THIS =
  'This calls something on a `this` that has no type. Declare a `this` parameter, or turn on `noImplicitThis`.';

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow calling a value of type `any` or `Function`',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      errorCall: 'Nothing checks a call of a value {{given}}. Mend the import or declaration that it comes from.',
      errorCallThis: UNTYPED_THIS,
      errorNew: 'Nothing checks `new` on a value {{given}}. Mend the import or declaration that it comes from.',
      errorTemplateTag: 'Nothing checks a tag {{given}}. Mend the import or declaration that it comes from.',
      unsafeCall: 'Nothing checks a call of a value {{given}}. Give it a function type.',
      unsafeCallThis: UNTYPED_THIS,
      unsafeNew: 'Nothing checks `new` on a value {{given}}. Give it a constructor type.',
      unsafeTemplateTag: 'Nothing checks a tag {{given}}. Give it a function type.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function isUnchecked(callee: TSESTree.Node, isNew: boolean): boolean {
      const { checker } = types;
      const type = constrainedTypeAt(types, callee);
      if (isAny(checker, type)) return true;
      if (!isFunctionInterface(checker, type) || checker.constructSignatures(type).length > 0) return false;
      // The compiler lets `new` through on a function that returns `void`, and the result is `any`.
      return checker
        .callSignatures(type)
        .every(signature => isNew && checker.kindOf(checker.returnType(signature)) === 'void');
    }

    function check(node: TSESTree.Node, callee: TSESTree.Node, use: 'Call' | 'New' | 'TemplateTag'): void {
      if (!isUnchecked(callee, use === 'New')) return;
      const type = constrainedTypeAt(types, callee);
      const cause = types.checker.kindOf(type) === 'error' ? 'error' : 'unsafe';
      const messageId: MessageId = `${cause}${startsAtUntypedThis(types, callee) ? 'CallThis' : use}`;
      context.report({ node, messageId, data: { given: describeType(types, callee, type) } });
    }

    types.warmUp<TSESTree.Node>({
      CallExpression: node => isUnchecked(node.callee, false),
      NewExpression: node => isUnchecked(node.callee, true),
    });
    return {
      CallExpression({ callee }) {
        check(callee, callee, 'Call');
      },
      NewExpression(node) {
        check(node, node.callee, 'New');
      },
      TaggedTemplateExpression({ tag }) {
        check(tag, tag, 'TemplateTag');
      },
    };
  },
});

const isFunctionInterface = perType((checker, type): boolean =>
  unionMembers(checker, type).every(member => extendsBuiltIn(checker, member, 'Function')),
);
