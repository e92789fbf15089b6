import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { type Checker, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type Assertion, isConstAssertion, semicolonAfter } from '../assertions/syntax';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { operandText, replaceExpression } from '../fix/replace';
import { dependsOnContext } from '../generics/inference';

export default createRule<[], 'preferNonNullAssertion'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `!` to an assertion that only removes `null` and `undefined`',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      preferNonNullAssertion:
        'This assertion repeats the type only to rule out `null` or `undefined`. Write `!` instead.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    const ask = (node: Assertion): boolean => onlyRemovesNullish(types, node);
    types.warmUp<TSESTree.Node>({ TSAsExpression: ask, TSTypeAssertion: ask });

    function check(node: Assertion): void {
      if (!ask(node)) return;
      const text = `${operandText(sourceCode, node.expression, 'primary')}!${semicolonAfter(sourceCode, node)}`;
      context.report({
        node,
        messageId: 'preferNonNullAssertion',
        fix: keepingComments(sourceCode, fixer => replaceExpression(fixer, sourceCode, node, text, 'primary')),
      });
    }
    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

function onlyRemovesNullish(types: TypeServices, node: Assertion): boolean {
  if (isConstAssertion(node)) return false;
  const { checker } = types;
  const before = unionMembers(checker, types.typeAt(node.expression));
  const present = before.filter(member => !isNullOrUndefined(checker, member));
  if (present.length === before.length) return false;
  const after = unionMembers(checker, types.typeAt(node.typeAnnotation));
  return (
    after.length === present.length &&
    after.every(member => present.includes(member) && !mayBeFilledWithNullish(checker, member)) &&
    !dependsOnContext(types, node.expression)
  );
}

function isNullOrUndefined(checker: Checker, type: Type): boolean {
  return ['null', 'undefined'].includes(checker.kindOf(type));
}

function mayBeFilledWithNullish(checker: Checker, type: Type): boolean {
  if (checker.kindOf(type) !== 'type-parameter') return false;
  const bound = checker.constraintOf(type);
  return !bound || unionMembers(checker, bound).some(member => isNullOrUndefined(checker, member));
}
