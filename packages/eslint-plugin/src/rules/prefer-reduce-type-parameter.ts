import { getTypeServices } from '@typeward/parser-services';
import type { Checker, Type } from '@typeward/type-utils';
import { isAssertion, isConstAssertion } from '../assertions/syntax';
import { precedenceOf } from '../ast/precedence';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { replaceExpression } from '../fix/replace';

export default createRule<[], 'preferTypeParameter'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Prefer a type argument of `reduce` to an assertion on its first value',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      preferTypeParameter:
        'An assertion would let a wrong first value through. Pass the type as `reduce<T>(…)`, which checks it.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    return {
      CallExpression(call) {
        const { callee } = call;
        const [, seed] = call.arguments;
        if (!seed || !isAssertion(seed) || isConstAssertion(seed)) return;
        if (callee.type !== 'MemberExpression' || staticKey(callee, sourceCode) !== 'reduce') return;
        const { checker } = types;
        const list = types.typeAt(callee.object);
        if (!isList(checker, checker.constraintOf(list) ?? list)) return;
        const { expression, typeAnnotation } = seed;
        if (!checker.isAssignable(types.typeAt(expression), types.typeAt(typeAnnotation))) return;
        const anchor = (call.optional && sourceCode.getTokenAfter(callee, ({ value }) => value === '?.')) || callee;
        context.report({
          node: seed,
          messageId: 'preferTypeParameter',
          fix: keepingComments(sourceCode, fixer => [
            ...(call.typeArguments ? [] : [fixer.insertTextAfter(anchor, `<${sourceCode.getText(typeAnnotation)}>`)]),
            replaceExpression(fixer, sourceCode, seed, sourceCode.getText(expression), precedenceOf(expression)),
          ]),
        });
      },
    };
  },
});

function isList(checker: Checker, type: Type): boolean {
  const members = checker.membersOf(type);
  if (members.length > 0) return members.every(member => isList(checker, member));
  return checker.isArray(type) || checker.tupleElements(type) !== undefined;
}
