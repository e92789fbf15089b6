import { getTypeServices } from '@typeward/parser-services';
import { unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { precedenceOf } from '../ast/precedence';
import { equalityOf } from '../conditions/comparisons';
import { constrained } from '../conditions/kinds';
import { isNegation, isTested } from '../conditions/places';
import { NULL_CHECKS, type NullChecksOption, requireStrictNullChecks } from '../conditions/strict-null-checks';
import { createRule } from '../create-rule';
import { enclosedText, rewriting, rewritingEnclosed } from '../fix/parentheses';

interface Options extends NullChecksOption {
  allowComparingNullableBooleansToFalse: boolean;
  allowComparingNullableBooleansToTrue: boolean;
}

interface Comparison {
  readonly value: TSESTree.Node;
  readonly literal: boolean;
  readonly isNegated: boolean;
  readonly isNullable: boolean;
}

const MESSAGES = {
  comparingNullableToFalse: 'This comparison hides what a missing value counts as. Give it a default with `?? true`.',
  comparingNullableToTrueDirect: 'This can be truthy only by being `true`. Use the value itself.',
  comparingNullableToTrueNegated: 'This can be truthy only by being `true`. Negate the value with `!`.',
  direct: 'This is a boolean already, so the comparison adds nothing. Use the value, or its negation.',
  negated: 'This is a boolean already, so the inequality adds nothing. Use the value, or its negation.',
  ...NULL_CHECKS.messages,
};

export default createRule<[Options], keyof typeof MESSAGES>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow comparing a boolean with `true` or `false`',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    messages: MESSAGES,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowComparingNullableBooleansToFalse: {
            type: 'boolean',
            description: 'Allow comparing a boolean that may be missing with `false`.',
          },
          allowComparingNullableBooleansToTrue: {
            type: 'boolean',
            description: 'Allow comparing a boolean that may be missing with `true`.',
          },
          ...NULL_CHECKS.properties,
        },
      },
    ],
    defaultOptions: [
      {
        allowComparingNullableBooleansToFalse: true,
        allowComparingNullableBooleansToTrue: true,
        ...NULL_CHECKS.defaults,
      },
    ],
  },

  create(context) {
    const [options] = context.options;
    const types = getTypeServices(context);

    function comparisonOf(node: TSESTree.BinaryExpression): Comparison | undefined {
      const equality = equalityOf(node);
      const word = [node.right, node.left].find(side => side.type === 'Literal' && typeof side.value === 'boolean');
      if (!equality || word?.type !== 'Literal') return undefined;
      const value = word === node.right ? node.left : node.right;
      const { checker } = types;
      const type = types.typeAt(value);
      const bound = checker.kindOf(type) === 'type-parameter' ? constrained(checker, type) : type;
      const kinds = unionMembers(checker, bound).map(member => checker.kindOf(member));
      const others = kinds.filter(kind => kind !== 'boolean');
      if (others.length === kinds.length || others.some(kind => kind !== 'null' && kind !== 'undefined'))
        return undefined;
      return { value, literal: word.value, isNegated: equality.isNegated, isNullable: others.length > 0 };
    }

    /** Without `strictNullChecks`, only a comparison picks the member of a union whose tag is `false`. */
    function isNeededToNarrow({ value }: Comparison): boolean {
      const { checker } = types;
      if (value.type !== 'MemberExpression' || checker.hasFlag('strictNullChecks')) return false;
      return checker.kindOf(types.typeAt(value.object)) === 'union';
    }

    types.warmUp<TSESTree.Node>({ BinaryExpression: comparisonOf });

    return {
      Program: () => {
        requireStrictNullChecks(context, options);
      },
      BinaryExpression(node) {
        const comparison = comparisonOf(node);
        if (!comparison) return;
        const { literal, isNullable } = comparison;
        if (isNullable && options[`allowComparingNullableBooleansTo${literal ? 'True' : 'False'}`]) return;
        context.report({
          node,
          messageId: messageOf(comparison),
          fix: isNeededToNarrow(comparison) ? null : withoutComparison(context.sourceCode, node, comparison),
        });
      },
    };
  },
});

function messageOf({ literal, isNegated, isNullable }: Comparison): keyof typeof MESSAGES {
  if (!isNullable) return isNegated ? 'negated' : 'direct';
  return literal ? `comparingNullableToTrue${isNegated ? 'Negated' : 'Direct'}` : 'comparingNullableToFalse';
}

function withoutComparison(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.BinaryExpression,
  { value, literal, isNegated, isNullable }: Comparison,
): TSESLint.ReportFixFunction {
  const whole = isNegation(node.parent) ? node.parent : node;
  const negates = (literal === isNegated) !== (whole !== node);
  const operand = enclosedText(sourceCode, value);
  // A missing value is not `false`, so it goes with `true`.
  if (isNullable && !literal) {
    return negates
      ? rewriting(sourceCode, whole, `!(${operand} ?? true)`, 'unary')
      : rewritingEnclosed(sourceCode, whole, `${operand} ?? true`, '??');
  }
  if (negates) return rewriting(sourceCode, whole, `!${operand}`, 'unary');
  if (isNullable && !isTested(whole)) return rewritingEnclosed(sourceCode, whole, `${operand} ?? false`, '??');
  const replace = operand === sourceCode.getText(value) ? rewriting : rewritingEnclosed;
  return replace(sourceCode, whole, sourceCode.getText(value), precedenceOf(value));
}
