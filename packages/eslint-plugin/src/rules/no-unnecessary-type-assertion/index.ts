import { getTypeServices } from '@typeward/parser-services';
import type { TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Assertion } from '../../assertions/syntax';
import { createRule } from '../../create-rule';
import { allowList, specifierListSchema } from '../../options/allow-list';
import { judgeAssertion, type MessageId, type Verdict } from './assertions';
import { removeAssertion, removeNonNull, replaceByOperand } from './fixes';
import { judgeNonNull } from './non-null';

interface Options {
  checkLiteralConstAssertions?: boolean;
  typesToIgnore?: TypeOrValueSpecifier[];
}

export default createRule<[Options], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a type assertion that does nothing',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      contextuallyInferredTypeArguments:
        'The call already gives this type, by the type arguments that it infers. Remove the assertion, or pass them.',
      contextuallyUnnecessary:
        'This place takes the value as it is, so the assertion only hides later mistakes. Remove it.',
      unnecessaryAssertion: 'The value has this type already, so the assertion only hides later mistakes. Remove it.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkLiteralConstAssertions: {
            type: 'boolean',
            description: 'Also report `as const` on a literal that a constant would keep anyway.',
          },
          typesToIgnore: specifierListSchema(
            'Types that may always be asserted. A string is compared with the text of the type.',
          ),
        },
      },
    ],
    defaultOptions: [{ checkLiteralConstAssertions: false, typesToIgnore: [] }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ checkLiteralConstAssertions = false, typesToIgnore = [] }] = context.options;
    const types = getTypeServices(context);
    const specifiers = typesToIgnore.filter(entry => typeof entry !== 'string');
    const ignored = allowList(context, 'typesToIgnore', specifiers.length > 0 ? specifiers : undefined);
    const judge = (node: Assertion): Verdict | undefined =>
      typesToIgnore.includes(sourceCode.getText(node.typeAnnotation))
        ? undefined
        : judgeAssertion(types, sourceCode, node, checkLiteralConstAssertions);
    types.warmUp<TSESTree.Node>({
      TSAsExpression: judge,
      TSTypeAssertion: judge,
      TSNonNullExpression: node => judgeNonNull(types, sourceCode, node),
    });

    function check(node: Assertion): void {
      const verdict = judge(node);
      if (!verdict) return;
      const { messageId, operand } = verdict;
      const type = types.typeAt(node.typeAnnotation);
      if (ignored.matchesType(type) || ignored.typesWrittenIn(node.typeAnnotation).has(type)) return;
      const fix =
        operand === node.expression ? removeAssertion(sourceCode, node) : replaceByOperand(sourceCode, node, operand);
      context.report({ node, messageId, fix: messageId === 'contextuallyInferredTypeArguments' ? null : fix });
    }

    return {
      TSAsExpression: check,
      TSTypeAssertion: check,
      TSNonNullExpression(node) {
        const messageId = judgeNonNull(types, sourceCode, node);
        if (messageId) context.report({ node, messageId, fix: removeNonNull(sourceCode, node) });
      },
    };
  },
});
