import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import { describeType, startsAtUntypedThis } from '../any/values';
import { createRule } from '../create-rule';

type MessageId = `${'error' | 'unsafe'}${'ComputedMemberAccess' | 'MemberExpression' | 'ThisMemberExpression'}`;

const UNTYPED_THIS =
  'This is a member of a `this` that has no type. Declare a `this` parameter, or turn on `noImplicitThis`.';

export default createRule<[{ allowOptionalChaining: boolean }], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow reading a member of `any`, or by a key of type `any`',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      errorComputedMemberAccess:
        'A key {{given}} can name any member. Mend the import or declaration that it comes from.',
      errorMemberExpression:
        'This member may not exist on a value {{given}}. Mend the import or declaration that it comes from.',
      errorThisMemberExpression: UNTYPED_THIS,
      unsafeComputedMemberAccess: 'A key {{given}} can name any member. Give the key a type.',
      unsafeMemberExpression:
        'This member may not exist on a value {{given}}. Give the value a type, or check it first.',
      unsafeThisMemberExpression: UNTYPED_THIS,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowOptionalChaining: { type: 'boolean', description: 'Leave an access that is written with `?.` alone.' },
        },
      },
    ],
    defaultOptions: [{ allowOptionalChaining: false }],
  },

  create(context) {
    const types = getTypeServices(context);
    const [{ allowOptionalChaining }] = context.options;
    /** Accesses that were reported, or follow one that was. One report is enough for `a.b.c`. */
    const covered = new Set<TSESTree.Node>();

    const causeAt = (node: TSESTree.Node): 'error' | 'unsafe' | undefined => {
      const kind = types.checker.kindOf(types.typeAt(node));
      if (kind === 'error') return 'error';
      return kind === 'any' ? 'unsafe' : undefined;
    };

    types.warmUp<TSESTree.Node>({
      MemberExpression: node => [causeAt(node.object), node.computed && causeAt(node.property)],
    });
    return {
      'MemberExpression:exit'(node) {
        if ((allowOptionalChaining && node.optional) || namesType(node)) return;
        const { object, property } = node;
        if (covered.has(object)) covered.add(node);
        const cause = covered.has(node) ? undefined : causeAt(object);
        if (cause) {
          covered.add(node);
          const messageId: MessageId = `${cause}${startsAtUntypedThis(types, node) ? 'This' : ''}MemberExpression`;
          context.report({ node: property, messageId, data: { given: describeType(types, object) } });
        }
        // `i++` is a number whatever `i` is.
        const hasOpenKey = node.computed && property.type !== 'Literal' && property.type !== 'UpdateExpression';
        const keyCause = hasOpenKey ? causeAt(property) : undefined;
        if (!keyCause) return;
        context.report({
          node: property,
          messageId: `${keyCause}ComputedMemberAccess`,
          data: { given: describeType(types, property) },
        });
      },
    };
  },
});

function namesType(node: TSESTree.MemberExpression): boolean {
  let { parent } = node;
  while (parent.type === 'MemberExpression') parent = parent.parent;
  return parent.type === 'TSClassImplements' || parent.type === 'TSInterfaceHeritage';
}
