import { getTypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { arrayPredicateOf, guardedArgumentOf, isNegation } from '../../conditions/places';
import { NULL_CHECKS, type NullChecksOption, requireStrictNullChecks } from '../../conditions/strict-null-checks';
import { createRule } from '../../create-rule';
import { categorize, type Category } from './categories';
import { booleanAnnotation, explicitForms, SUGGESTION_MESSAGES } from './suggestions';

type Options = NullChecksOption & Record<`allow${Exclude<Category, 'Nullish' | 'Object' | 'Other'>}`, boolean>;

const MESSAGES = {
  conditionErrorAny: 'Nothing is known about this {{what}}, so it may be falsy by surprise. Compare it, or convert it.',
  conditionErrorNullableBoolean:
    'This {{what}} treats `false` and a missing value alike. Say what a missing one means.',
  conditionErrorNullableEnum:
    'This {{what}} treats a missing value and an enum member that is `0` or `""` alike. Test for the one that you mean.',
  conditionErrorNullableNumber:
    'This {{what}} treats a missing value, zero and `NaN` alike. Test for the one that you mean.',
  conditionErrorNullableObject: 'This {{what}} is an object or missing, not a boolean. Compare it with `null`.',
  conditionErrorNullableString: 'This {{what}} treats a missing value and `""` alike. Test for the one that you mean.',
  conditionErrorNullish: 'This {{what}} is always `null` or `undefined`, so it never holds. Test something else.',
  conditionErrorNumber: 'This {{what}} is a number, and fails for both zero and `NaN`. Test for the one that you mean.',
  conditionErrorObject: 'This {{what}} is an object, so it always holds. Test something else.',
  conditionErrorOther: 'This {{what}} is not a boolean, so it is unclear which values pass. Write a comparison.',
  conditionErrorString: 'This {{what}} is a string, and fails when it is empty. Test for that in so many words.',
  ...SUGGESTION_MESSAGES,
  ...NULL_CHECKS.messages,
  predicateCannotBeAsync: 'An async callback gives a promise, which is always truthy. Await the answers beforehand.',
};

const allowing = (what: string) => ({ type: 'boolean', description: `Allow ${what} as a condition.` }) as const;

export default createRule<[Options], keyof typeof MESSAGES>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a condition to be a boolean, or of a type that you allow',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAny: allowing('`any`, `unknown` or an unbounded generic'),
          allowEnum: allowing('an enum'),
          allowNullableBoolean: allowing('a boolean that may be missing'),
          allowNullableEnum: allowing('an enum that may be missing'),
          allowNullableNumber: allowing('a number that may be missing'),
          allowNullableObject: allowing('an object, function or symbol that may be missing'),
          allowNullableString: allowing('a string that may be missing'),
          allowNumber: allowing('a number or bigint'),
          ...NULL_CHECKS.properties,
          allowString: allowing('a string'),
        },
      },
    ],
    defaultOptions: [
      {
        allowAny: false,
        allowEnum: false,
        allowNullableBoolean: false,
        allowNullableEnum: false,
        allowNullableNumber: false,
        allowNullableObject: true,
        allowNullableString: false,
        allowNumber: true,
        ...NULL_CHECKS.defaults,
        allowString: true,
      },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const allowed: Partial<Record<`allow${Category}`, boolean>> = options;
    const messageOf = (category: Category) => `conditionError${category === 'Enum' ? 'Other' : category}` as const;

    function faultOf(candidates: readonly Type[]): Category | undefined {
      const found = categorize(types.checker, candidates);
      return found && !allowed[`allow${found.allowedAs ?? found.category}`] ? found.category : undefined;
    }

    function conditionOf(node: TSESTree.Node): TSESTree.Node | undefined {
      if (isNegation(node)) return node.argument;
      if (node.type === 'LogicalExpression') return node.operator === '??' ? undefined : node.left;
      if (node.type !== 'CallExpression') return ('test' in node ? node.test : undefined) ?? undefined;

      const guard = guardedArgumentOf(types, node);
      return guard?.asserts && !guard.type ? guard.argument : undefined;
    }

    /** The left side of each `&&` and `||` is found from that operator, which leaves the last operand. */
    function faultyOperandOf(holder: TSESTree.Node): { node: TSESTree.Node; category: Category } | undefined {
      let node = conditionOf(holder);
      while (node?.type === 'LogicalExpression' && node.operator !== '??') node = node.right;
      const category = node && faultOf([types.typeAt(node)]);
      return node && category && { node, category };
    }

    function check(holder: TSESTree.Node): void {
      const fault = faultyOperandOf(holder);
      if (!fault) return;
      const { node, category } = fault;
      const suggest = explicitForms(context, node, category);
      context.report({ node, messageId: messageOf(category), data: { what: 'condition' }, suggest });
    }

    function checkCallback(node: TSESTree.Node): void {
      if (isFunction(node) && node.async) {
        context.report({ node, messageId: 'predicateCannotBeAsync' });
        return;
      }
      const { checker } = types;
      const category = faultOf(checker.callSignatures(types.typeAt(node)).map(each => checker.returnType(each)));
      if (!category) return;
      const fn = isFunction(node) ? node : undefined;
      const suggest = [
        ...(fn && !fn.returnType && fn.body.type !== 'BlockStatement' ? explicitForms(context, fn.body, category) : []),
        ...(fn ? booleanAnnotation(context, fn) : []),
      ];
      context.report({ node, messageId: messageOf(category), data: { what: "callback's result" }, suggest });
    }

    types.warmUp<TSESTree.Node>({
      CallExpression: node => [faultyOperandOf(node), arrayPredicateOf(sourceCode, types, node)],
      ConditionalExpression: faultyOperandOf,
      IfStatement: faultyOperandOf,
      LogicalExpression: faultyOperandOf,
      UnaryExpression: faultyOperandOf,
    });

    return {
      Program: () => {
        requireStrictNullChecks(context, options);
      },
      CallExpression(node) {
        check(node);
        const callback = arrayPredicateOf(sourceCode, types, node);
        if (callback) checkCallback(callback);
      },
      ConditionalExpression: check,
      DoWhileStatement: check,
      ForStatement: check,
      IfStatement: check,
      LogicalExpression: check,
      UnaryExpression: check,
      WhileStatement: check,
    };
  },
});
