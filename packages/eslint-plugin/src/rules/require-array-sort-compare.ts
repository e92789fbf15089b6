import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isNullish, listElements } from '@typeward/type-utils';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';
import { primitiveOf } from '../enums/members';

export default createRule<[{ ignoreStringArrays: boolean }], 'requireCompare'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a compare function when an array is sorted',
      requiresTypeChecking: true,
    },
    messages: {
      requireCompare: 'Without a compare function the elements are sorted as text, so 10 comes before 9. Pass one.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreStringArrays: { type: 'boolean', description: 'Leave arrays that hold only strings alone.' },
        },
      },
    ],
    defaultOptions: [{ ignoreStringArrays: true }],
  },

  create(context) {
    const types = getTypeServices(context);
    const [{ ignoreStringArrays }] = context.options;
    return {
      CallExpression(node) {
        const { callee } = node;
        if (node.arguments.length > 0 || callee.type !== 'MemberExpression') return;
        const method = staticKey(callee, context.sourceCode);
        if (method !== 'sort' && method !== 'toSorted') return;
        const { checker } = types;
        const lists = alternatives(checker, types.typeAt(callee.object)).filter(type => !isNullish(checker, type));
        if (lists.length === 0 || !lists.every(type => checker.isArray(type) || checker.tupleElements(type))) return;
        const elements = lists
          .flatMap(list => listElements(checker, list) ?? [])
          .flatMap(type => alternatives(checker, type));
        if (ignoreStringArrays && elements.every(type => primitiveOf(checker, type) === 'string')) return;
        context.report({ node, messageId: 'requireCompare' });
      },
    };
  },
});
