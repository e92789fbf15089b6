import { getTypeServices } from '@typeward/parser-services';
import { isAny, isAnyArray, leaksAny, unionMembers, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { describeType, leaksInto } from '../any/values';
import { argumentSlots, type Call } from '../contracts/argument-slots';
import { createRule } from '../create-rule';

type MessageId = 'unsafeArgument' | 'unsafeArraySpread' | 'unsafeSpread' | 'unsafeTupleSpread';

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow passing `any` to a parameter that has a type',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      unsafeArgument: 'An argument {{given}} is taken for `{{wanted}}` unchecked. Give it a type, or check it first.',
      unsafeArraySpread: 'The elements of an array {{given}} become arguments unchecked. Give them a type.',
      unsafeSpread: 'A value {{given}} is spread into arguments unchecked. Give it an array or tuple type.',
      unsafeTupleSpread: 'An element {{given}} of this tuple is taken for `{{wanted}}` unchecked. Give it a type.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function faultsOf(call: Call): { node: TSESTree.Node; messageId: MessageId; given: Type; wanted?: Type }[] {
      const { checker } = types;
      const isTagged = call.type === 'TaggedTemplateExpression';
      const list: TSESTree.Node[] = isTagged ? call.quasi.expressions : call.arguments;
      if (list.length === 0 || isAny(checker, types.typeAt(isTagged ? call.tag : call.callee))) return [];
      const faults: ReturnType<typeof faultsOf> = [];
      for (const node of list) {
        if (node.type !== 'SpreadElement') continue;
        const given = types.typeAt(node.argument);
        if (isAny(checker, given)) faults.push({ node, messageId: 'unsafeSpread', given });
        else if (isAnyArray(checker, given)) faults.push({ node, messageId: 'unsafeArraySpread', given });
      }
      const mayHoldAny = (type: Type): boolean =>
        unionMembers(checker, type).some(member => isAny(checker, member) || checker.typeArguments(member).length > 0);
      for (const slot of argumentSlots(types, call, mayHoldAny)) {
        if (slot.node.type !== 'SpreadElement') {
          if (leaksInto(types, slot.node, slot.wanted)) faults.push({ ...slot, messageId: 'unsafeArgument' });
        } else if (leaksAny(checker, slot.given, slot.wanted)) faults.push({ ...slot, messageId: 'unsafeTupleSpread' });
      }
      return faults;
    }

    function check(call: Call): void {
      for (const { node, messageId, given, wanted } of faultsOf(call)) {
        const data = {
          given: describeType(types, node.type === 'SpreadElement' ? node.argument : node, given),
          wanted: wanted && types.checker.printType(wanted),
        };
        context.report({ node, messageId, data });
      }
    }

    types.warmUp<TSESTree.Node>({ CallExpression: faultsOf, NewExpression: faultsOf });
    return { CallExpression: check, NewExpression: check, TaggedTemplateExpression: check };
  },
});
