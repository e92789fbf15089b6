import { getTypeServices } from '@typeward/parser-services';
import { isAny, leaksAny } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { describeType, leaksInto } from '../any/values';
import { createRule } from '../create-rule';

type MessageId =
  | 'unsafeOfAnyTypeAssertion'
  | 'unsafeToAnyTypeAssertion'
  | 'unsafeToUnconstrainedTypeAssertion'
  | 'unsafeTypeAssertion'
  | 'unsafeTypeAssertionAssignableToConstraint';
type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a type assertion that claims more than the compiler knows',
      requiresTypeChecking: true,
    },
    messages: {
      unsafeOfAnyTypeAssertion: 'Nothing checks that a value {{given}} is `{{wanted}}`. Check it at run time.',
      unsafeToAnyTypeAssertion:
        'Asserting `{{wanted}}` switches checks off for this value. Use `unknown`, or its real type.',
      unsafeToUnconstrainedTypeAssertion:
        'A caller can choose any type for `{{wanted}}`, and this value may not be of it. Take the value from the caller.',
      unsafeTypeAssertion: 'A value {{given}} may not be `{{wanted}}`. Narrow it with a check.',
      unsafeTypeAssertionAssignableToConstraint:
        'This value fits the constraint of `{{wanted}}`, but a caller can choose a narrower type. Use the constraint as the type.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function faultOf({ expression, typeAnnotation }: Assertion): MessageId | undefined {
      const name = typeAnnotation.type === 'TSTypeReference' ? typeAnnotation.typeName : undefined;
      if (name?.type === 'Identifier' && name.name === 'const') return undefined;
      const { checker } = types;
      const [given, wanted] = [types.typeAt(expression), types.typeAt(typeAnnotation)];
      if (given === wanted) return undefined;
      const value = expression.type === 'ObjectExpression' ? checker.widened(given) : given;
      const fits = checker.isAssignable(value, wanted);
      // An assertion that also narrows a union, or changes the container, is unsafe whatever it does about `any`.
      const isOneContainer = !!checker.genericOf(given) && checker.genericOf(given) === checker.genericOf(wanted);
      if (fits || isOneContainer || isAny(checker, given)) {
        if (leaksInto(types, expression, wanted)) return 'unsafeOfAnyTypeAssertion';
        if (leaksAny(checker, wanted, given) || (isAny(checker, wanted) && !isAny(checker, given)))
          return 'unsafeToAnyTypeAssertion';
      }
      if (fits) return undefined;
      if (checker.kindOf(wanted) !== 'type-parameter') return 'unsafeTypeAssertion';
      const bound = checker.constraintOf(wanted);
      if (!bound) return 'unsafeToUnconstrainedTypeAssertion';
      return checker.isAssignable(value, bound) ? 'unsafeTypeAssertionAssignableToConstraint' : 'unsafeTypeAssertion';
    }

    function check(node: Assertion): void {
      const messageId = faultOf(node);
      if (!messageId) return;
      const data = {
        given: describeType(types, node.expression),
        wanted: context.sourceCode.getText(node.typeAnnotation),
      };
      context.report({ node, messageId, data });
    }

    types.warmUp<TSESTree.Node>({ TSAsExpression: faultOf, TSTypeAssertion: faultOf });
    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});
