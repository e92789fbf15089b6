import type { TSESTree } from '@typescript-eslint/utils';
import { rangeWithParentheses } from '../ast/parentheses';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { spaceBefore } from '../fix/tokens';

export default createRule<[], 'preferConstAssertion' | 'variableConstAssertion' | 'variableSuggest'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `as const` where a type only repeats a literal',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      preferConstAssertion: 'This type repeats the value, so both must be changed together. Write `const`.',
      variableConstAssertion:
        'This annotation repeats the value, so both must be changed together. Write `as const` after the value.',
      variableSuggest: 'Remove the annotation, and add `as const`.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;

    function checkAssertion({ expression, typeAnnotation }: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void {
      if (!repeats(typeAnnotation, expression)) return;
      const range = rangeWithParentheses(sourceCode, typeAnnotation);
      context.report({
        node: typeAnnotation,
        messageId: 'preferConstAssertion',
        fix: keepingComments(sourceCode, fixer =>
          fixer.replaceTextRange(range, `${spaceBefore(sourceCode, range[0], 'const')}const`),
        ),
      });
    }

    function checkAnnotation(annotation: TSESTree.TSTypeAnnotation | undefined, value: TSESTree.Node | null): void {
      if (!annotation || !value || !repeats(annotation.typeAnnotation, value)) return;
      const fix = keepingComments(sourceCode, fixer => [
        fixer.remove(annotation),
        fixer.insertTextAfter(value, ' as const'),
      ]);
      context.report({
        node: annotation.typeAnnotation,
        messageId: 'variableConstAssertion',
        suggest: [{ messageId: 'variableSuggest', fix }],
      });
    }

    return {
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      PropertyDefinition({ typeAnnotation, value }) {
        checkAnnotation(typeAnnotation, value);
      },
      VariableDeclarator({ id, init }) {
        checkAnnotation(id.typeAnnotation, init);
      },
    };
  },
});

function repeats(type: TSESTree.TypeNode, value: TSESTree.Node): boolean {
  const literal = type.type === 'TSLiteralType' ? type.literal : undefined;
  return literal?.type === 'Literal' && value.type === 'Literal' && literal.raw === value.raw;
}
