import { getTypeServices } from '@typeward/parser-services';
import { alternatives, unionMembers, type Checker, type Type } from '@typeward/type-utils';
import { createRule } from '../create-rule';

export default createRule<[], 'forInViolation'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `for…in` over an array',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      forInViolation:
        '`for…in` gives the indexes as strings, and any other enumerable key too. Use `for…of`, with `entries()` for the index.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);
    return {
      ForInStatement(node) {
        const { checker } = types;
        if (!alternatives(checker, types.typeAt(node.right)).some(member => isArrayLike(checker, member))) return;
        const { end } = (context.sourceCode.getTokenBefore(node.body) ?? node).loc;
        context.report({ loc: { start: node.loc.start, end }, messageId: 'forInViolation' });
      },
    };
  },
});

function isArrayLike(checker: Checker, type: Type): boolean {
  const apparent = checker.apparentType(type);
  const length = checker.property(apparent, 'length');
  if (!length || !checker.indexSignatures(apparent).some(({ key }) => checker.kindOf(key) === 'number')) return false;
  return unionMembers(checker, checker.typeOfSymbol(length)).every(member => checker.kindOf(member) === 'number');
}
