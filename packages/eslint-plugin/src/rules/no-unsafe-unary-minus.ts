import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type TypeKind } from '@typeward/type-utils';
import { createRule } from '../create-rule';
import { primitiveOf } from '../enums/members';

const NEGATABLE = new Set<TypeKind>(['any', 'error', 'never', 'number', 'bigint']);

export default createRule<[], 'unaryMinus'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow negating a value that is not a number or a bigint',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: { unaryMinus: 'Negating a value of type `{{type}}` can give `NaN`. Convert it to a number first.' },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);
    return {
      UnaryExpression(node) {
        const { operator, argument } = node;
        if (operator !== '-' || (argument.type === 'Literal' && typeof argument.value === 'number')) return;
        const { checker } = types;
        const type = types.typeAt(argument);
        if (alternatives(checker, type).every(member => NEGATABLE.has(primitiveOf(checker, member)))) return;
        context.report({ node, messageId: 'unaryMinus', data: { type: checker.printType(type) } });
      },
    };
  },
});
