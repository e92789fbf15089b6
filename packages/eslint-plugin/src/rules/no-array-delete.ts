import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type Type } from '@typeward/type-utils';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { operandText, replaceExpression } from '../fix/replace';

export default createRule<[], 'noArrayDelete' | 'useSplice'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `delete` on an element of an array',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      noArrayDelete: '`delete` leaves a hole in the array, and its length as it was. Remove the element with `splice`.',
      useSplice: 'Call `splice`, which moves the later elements up.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    return {
      UnaryExpression(node) {
        if (node.operator !== 'delete' || node.argument.type !== 'MemberExpression') return;
        const { checker } = types;
        const { object, property, computed } = node.argument;
        const isList = (type: Type): boolean =>
          checker.isArray(type) || !!checker.tupleElements(type) || checker.membersOf(type).some(isList);
        if (!alternatives(checker, types.typeAt(object)).every(isList)) return;
        const fix = keepingComments(sourceCode, fixer => {
          const text = `${operandText(sourceCode, object, 'primary')}.splice(${operandText(sourceCode, property, 'assignment')}, 1)`;
          return replaceExpression(fixer, sourceCode, node, text, 'primary');
        });
        const canSplice = computed && checker.isAssignable(types.typeAt(property), checker.keywordType('number'));
        context.report({
          node,
          messageId: 'noArrayDelete',
          suggest: canSplice ? [{ messageId: 'useSplice', fix }] : [],
        });
      },
    };
  },
});
