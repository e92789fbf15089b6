import { getTypeServices } from '@typeward/parser-services';
import { hasThenable, unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { skipWrappers } from '../ast/wrappers';
import { includesKind, OPEN_KINDS } from '../conditions/kinds';
import { createRule } from '../create-rule';
import { rewriting } from '../fix/parentheses';

interface Options {
  checkNever: boolean;
}

export default createRule<[Options], 'meaninglessVoidOnNonCall' | 'meaninglessVoidOperator' | 'removeVoid'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `void` where it discards no result',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      meaninglessVoidOnNonCall: '`void` marks the result of a call as unwanted, and this is no call. Remove it.',
      meaninglessVoidOperator: 'This call gives `{{type}}`, so `void` has nothing to discard. Remove it.',
      removeVoid: 'Drop the `void`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: { checkNever: { type: 'boolean', description: 'Also report a call that never returns.' } },
      },
    ],
    defaultOptions: [{ checkNever: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);

    function removal(node: TSESTree.UnaryExpression): TSESLint.ReportFixFunction {
      const start = sourceCode.getFirstToken(node, 1)?.range[0];
      return rewriting(sourceCode, node, sourceCode.text.slice(start, node.range[1]), 'unary');
    }

    /** `void` turns the type `void` into `undefined`, which some places insist on. */
    function isNeededForType(node: TSESTree.UnaryExpression): boolean {
      const { checker } = types;
      if (node.parent.type === 'ExpressionStatement') return false;
      const expected = types.contextualType(node);
      if (!expected || includesKind(checker, expected, [...OPEN_KINDS, 'type-parameter'])) return false;
      return (
        includesKind(checker, expected, ['undefined']) && !checker.isAssignable(types.typeAt(node.argument), expected)
      );
    }

    return {
      UnaryExpression(node) {
        if (node.operator !== 'void') return;
        const value = finalValueOf(node.argument);
        if (value.type === 'AssignmentExpression' || (value.type === 'Literal' && value.value === 0)) return;
        const { checker } = types;
        const type = types.typeAt(node.argument);
        if (value.type !== 'CallExpression') {
          if (hasThenable(checker, type)) return;
          const fix = node.parent.type === 'ExpressionStatement' ? removal(node) : null;
          context.report({ node, messageId: 'meaninglessVoidOnNonCall', fix });
          return;
        }
        const report = { node, messageId: 'meaninglessVoidOperator' } as const;
        if (unionMembers(checker, type).every(member => includesKind(checker, member, ['undefined', 'void']))) {
          const fix = isNeededForType(node) ? null : removal(node);
          context.report({ ...report, data: { type: checker.printType(type) }, fix });
        } else if (options.checkNever && checker.kindOf(type) === 'never') {
          context.report({
            ...report,
            data: { type: 'never' },
            suggest: [{ messageId: 'removeVoid', fix: removal(node) }],
          });
        }
      },
    };
  },
});

function finalValueOf(expression: TSESTree.Node): TSESTree.Node {
  const node = skipWrappers(expression);
  const last = node.type === 'SequenceExpression' ? node.expressions.at(-1) : undefined;
  return last ? finalValueOf(last) : node;
}
