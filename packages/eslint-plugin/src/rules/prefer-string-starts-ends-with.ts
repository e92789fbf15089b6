import { getTypeServices } from '@typeward/parser-services';
import { isAny } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { skipChain } from '../ast/wrappers';
import { equalityOf } from '../conditions/comparisons';
import { isText } from '../conditions/kinds';
import { createRule } from '../create-rule';
import { rewriting } from '../fix/parentheses';
import { operandText } from '../fix/replace';
import { endComparisonOf } from '../strings/end-comparisons';
import { textBeforeAccess } from '../strings/method-calls';
import { fixedTestOf } from '../strings/regexp-tests';

interface Options {
  allowSingleElementEquality: 'always' | 'never';
}

const MESSAGE_OF = { endsWith: 'preferEndsWith', startsWith: 'preferStartsWith' } as const;

export default createRule<[Options], 'preferEndsWith' | 'preferStartsWith'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `startsWith` and `endsWith` for testing one end of a string',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      preferEndsWith: 'This tests the end of a string in a roundabout way. Use `endsWith`.',
      preferStartsWith: 'This tests the start of a string in a roundabout way. Use `startsWith`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowSingleElementEquality: {
            type: 'string',
            enum: ['always', 'never'],
            description: 'Whether the first or last character may be compared by its index.',
          },
        },
      },
    ],
    defaultOptions: [{ allowSingleElementEquality: 'never' }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);

    /** Whether a value can be handled as a string, with a `lib` that has the two methods. */
    function suitsMethods(node: TSESTree.Node): boolean {
      const { checker } = types;
      const type = types.typeAt(node);
      if (!checker.property(checker.apparentType(checker.keywordType('string')), 'startsWith')) return false;
      return isAny(checker, type) || isText(checker, type);
    }

    return {
      BinaryExpression(node) {
        const equality = equalityOf(node);
        const comparison = equality && endComparisonOf(sourceCode, node, equality);
        if (!equality || !comparison) return;
        const { access, method, sought, form, isEquivalent } = comparison;
        if (form === 'character' && options.allowSingleElementEquality === 'always') return;
        if (!isText(types.checker, types.typeAt(access.object))) return;
        const isNegated = equality.isNegated !== (form === 'match');
        const argument =
          typeof sought === 'string' ? JSON.stringify(sought) : operandText(sourceCode, sought, 'assignment');
        const call = `${textBeforeAccess(sourceCode, access)}${access.optional ? '?.' : '.'}${method}(${argument})`;
        const fix = rewriting(sourceCode, node, isNegated ? `!${call}` : call, isNegated ? 'unary' : 'primary');
        context.report({
          node: form === 'match' ? skipChain(node.left) : node,
          messageId: MESSAGE_OF[method],
          fix: isEquivalent && suitsMethods(typeof sought === 'string' ? access.object : sought) ? fix : null,
        });
      },
      CallExpression(node) {
        const test = fixedTestOf(sourceCode, node);
        if (!test || test.atStart === test.atEnd || test.flags.includes('m')) return;
        const method = test.atStart ? 'startsWith' : 'endsWith';
        const isEquivalent = !test.hasState && !(test.atEnd && test.flags.includes('y')) && suitsMethods(test.subject);
        const fix = isEquivalent ? test.asMethod(method, JSON.stringify(test.text)) : null;
        context.report({ node, messageId: MESSAGE_OF[method], fix });
      },
    };
  },
});
